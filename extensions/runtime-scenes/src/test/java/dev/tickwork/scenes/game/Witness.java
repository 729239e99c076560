package dev.tickwork.scenes.game;

import dev.tickwork.core.Behaviour;

/** Notes what it sees when it wakes. */
public class Witness extends Behaviour {
    public Patrol watched;
    public transient float speedAtAwake = Float.NaN;

    @Override
    protected void awake() {
        speedAtAwake = watched == null ? 0 : watched.speed;
    }
}
