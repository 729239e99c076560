package dev.tickwork.bench.frame;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;

/** A behaviour on its own game object. */
public final class TickworkSpecies implements Species<GameLoop> {
    private static final class Mover extends Behaviour {
        float value;

        @Override
        protected void update() {
            value = value * DECAY + time().deltaTime();
        }
    }

    @Override
    public void spawn(GameLoop loop) {
        loop.createObject("Mover").addComponent(new Mover());
    }

    @Override
    public double sum(GameLoop loop) {
        return loop.findObjectsOfType(Mover.class).stream()
                .mapToDouble(each -> each.value)
                .sum();
    }
}
