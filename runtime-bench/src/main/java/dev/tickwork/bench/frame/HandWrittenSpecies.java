package dev.tickwork.bench.frame;

import java.util.Arrays;
import java.util.List;

/** No engine at all: an array of one final class with a single field, and a loop over it. */
public final class HandWrittenSpecies implements Species<List<HandWrittenSystem>>, HandWrittenSystem {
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
    public void spawn(List<HandWrittenSystem> systems) {
        if (count == 0) {
            systems.add(this);
        } else if (count == movers.length) {
            movers = Arrays.copyOf(movers, count * 2);
        }
        movers[count++] = new Mover();
    }

    @Override
    public double sum(List<HandWrittenSystem> systems) {
        return Arrays.stream(movers, 0, count).mapToDouble(each -> each.value).sum();
    }
}
