package dev.tickwork.scenes.game;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.SerializeField;
import dev.tickwork.core.Transform;

public class Patrol extends Behaviour {
    public float speed = 1;
    public Transform target;

    @SerializeField
    private int laps;

    int scratch;

    public int laps() {
        return laps;
    }
}
