package dev.tickwork.bench.game;

import java.util.SplittableRandom;

/**
 * The game. Animals walk at the speed that a sibling component gives, and a script turns each at its own interval.
 * Round zones count the animals that enter. Each frame, a hundredth of the animals are replaced.
 */
public abstract class Herd {
    static final float DELTA = 0.02f;
    static final float ANIMAL_RADIUS = 0.5f;
    static final float ZONE_RADIUS = 2;

    /** The animals of one group, for engines whose removal costs the length of the list. */
    static final int GROUP_SIZE = 100;

    private static final int REPLACED_ONE_IN = 100;
    private static final int ANIMALS_PER_ZONE = 10;
    private static final int AREA_PER_ANIMAL = 25;

    /** Shares no factor with the counts, so that the replaced are spread over the whole herd. */
    private static final int STRIDE = 7;

    final int size;
    final Zones zones;
    long entries;

    private final SplittableRandom random = new SplittableRandom(1);
    private final float side;
    private int next;

    /** How an animal begins. */
    record Birth(float x, float z, float headingX, float headingZ, float speed, float secondsPerTurn) {}

    Herd(int size) {
        this.size = size;
        this.side = (float) Math.sqrt((double) size * AREA_PER_ANIMAL);
        this.zones = new Zones(size / ANIMALS_PER_ZONE, side);
    }

    abstract void spawn(int place, Birth birth);

    abstract void destroy(int place);

    abstract void step();

    final Herd populated() {
        for (int place = 0; place < size; place++) {
            spawn(place, birth());
        }
        return this;
    }

    final void frame() {
        for (int left = size / REPLACED_ONE_IN; left > 0; left--) {
            next = (next + STRIDE) % size;
            destroy(next);
            spawn(next, birth());
        }
        step();
    }

    /** The zone that a point is in now, counted as an entry if it is not the one it was in. */
    final int enter(int previousZone, float x, float z) {
        int zone = zones.at(x, z);
        if (zone != previousZone && zone != Zones.NONE) {
            entries++;
        }
        return zone;
    }

    private Birth birth() {
        float headingX = random.nextFloat(-1, 1);
        return new Birth(
                random.nextFloat(side),
                random.nextFloat(side),
                headingX,
                (float) Math.sqrt(1 - headingX * headingX),
                random.nextFloat(1, 5),
                random.nextFloat(0.5f, 2));
    }
}
