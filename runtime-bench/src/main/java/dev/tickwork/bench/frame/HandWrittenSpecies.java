package dev.tickwork.bench.frame;

import java.util.Arrays;

/** No engine at all: an array of one final class with a single field, and a loop over it. */
public final class HandWrittenSpecies implements Species<Object>, HandWrittenSystem {
    private Mover[] movers = new Mover[1];
    private int count;

    private static final class Mover {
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
    public void spawn(Object noWorld) {
        if (count == movers.length) {
            movers = Arrays.copyOf(movers, count * 2);
        }
        movers[count++] = new Mover();
    }

    @Override
    public double sum(Object noWorld) {
        return Arrays.stream(movers, 0, count).mapToDouble(each -> each.value).sum();
    }
}
