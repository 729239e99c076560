package dev.tickwork.bounds;

import java.util.SplittableRandom;

/** Random values for a property, from the seed that jqwik chose. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    float between(float low, float high) {
        return random.nextFloat(low, high);
    }

    Vector3 vector(float reach) {
        return new Vector3(between(-reach, reach), between(-reach, reach), between(-reach, reach));
    }

    /** Often along an axis, where slabs and edges are parallel to it. */
    Vector3 direction() {
        Vector3 any = vector(1).plus(new Vector3(1e-3f, 0, 0)).normalized();
        return oneIn(4) ? quarterTurns().times(Vector3.RIGHT).normalized() : any;
    }

    /** Often made of quarter turns, so that faces and edges are parallel. */
    Quaternion rotation() {
        return oneIn(4) ? quarterTurns() : Quaternion.euler(vector(180));
    }

    /** Often zero. */
    float length(float most) {
        return oneIn(6) ? 0 : between(0, most);
    }

    /** Uneven, often mirrored, and never near zero. */
    Vector3 scale() {
        return new Vector3(factor(), factor(), factor());
    }

    private float factor() {
        return between(0.6f, 1.6f) * (oneIn(4) ? -1 : 1);
    }

    private Quaternion quarterTurns() {
        return Quaternion.euler(90f * below(4), 90f * below(4), 90f * below(4));
    }
}
