package dev.tickwork.bench.frame;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import java.util.Arrays;

/**
 * A hand-written loop over behaviours that sit on game objects. They lie in memory as Tickwork's do, so the difference
 * from Tickwork is its dispatch alone, and the difference from {@link HandWrittenSpecies} is the size of the objects.
 */
public final class HandCalledSpecies implements Species<GameLoop>, HandWrittenSystem {
    private Mover[] movers = new Mover[1];
    private int count;

    private static final class Mover extends Behaviour {
        float value;
    }

    @Override
    public void update(float delta) {
        for (int index = 0; index < count; index++) {
            Mover mover = movers[index];
            mover.value = mover.value * DECAY + delta;
        }
    }

    @Override
    public void spawn(GameLoop loop) {
        if (count == movers.length) {
            movers = Arrays.copyOf(movers, count * 2);
        }
        movers[count++] = loop.createObject("Mover").addComponent(new Mover());
    }

    @Override
    public double sum(GameLoop loop) {
        return Arrays.stream(movers, 0, count).mapToDouble(each -> each.value).sum();
    }
}
