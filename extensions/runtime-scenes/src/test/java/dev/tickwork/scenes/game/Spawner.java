package dev.tickwork.scenes.game;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Prefab;
import dev.tickwork.core.collision.Collider;

public class Spawner extends Behaviour {
    public Prefab prefab;
    public Patrol leader;
    public GameObject home;
    public Collider zone;
}
