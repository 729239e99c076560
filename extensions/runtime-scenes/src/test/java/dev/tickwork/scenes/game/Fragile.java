package dev.tickwork.scenes.game;

import dev.tickwork.core.Behaviour;

public class Fragile extends Behaviour {
    public Fragile() {
        throw new IllegalStateException("no licence");
    }
}
