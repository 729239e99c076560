package dev.tickwork.bounds;

/** A mutable box along the axes, as the spatial index compares them. */
class Box {
    /** A shape keeps this far inside its box, so that boxes meet whenever shapes count as touching. */
    static final double GAP = 4 * Shape.SLACK;

    /** More than a float rounds by. */
    private static final double ROUNDING = 2e-7;

    float minX;
    float minY;
    float minZ;
    float maxX;
    float maxY;
    float maxZ;

    /** Fits a shape with a margin on every side, and more room ahead along each axis. */
    final void surround(Shape shape, double margin, double aheadX, double aheadY, double aheadZ) {
        minX = below(shape.x - shape.reachX - margin + Math.min(0, aheadX));
        minY = below(shape.y - shape.reachY - margin + Math.min(0, aheadY));
        minZ = below(shape.z - shape.reachZ - margin + Math.min(0, aheadZ));
        maxX = above(shape.x + shape.reachX + margin + Math.max(0, aheadX));
        maxY = above(shape.y + shape.reachY + margin + Math.max(0, aheadY));
        maxZ = above(shape.z + shape.reachZ + margin + Math.max(0, aheadZ));
    }

    final boolean holds(Shape shape) {
        return minX + GAP <= shape.x - shape.reachX
                && shape.x + shape.reachX <= maxX - GAP
                && minY + GAP <= shape.y - shape.reachY
                && shape.y + shape.reachY <= maxY - GAP
                && minZ + GAP <= shape.z - shape.reachZ
                && shape.z + shape.reachZ <= maxZ - GAP;
    }

    final boolean meets(Box other) {
        return meets(other.minX, other.minY, other.minZ, other.maxX, other.maxY, other.maxZ) == 1;
    }

    /** 1 if it meets the box with these corners and 0 if not, from the sign bits of the six gaps. */
    final int meets(float lowX, float lowY, float lowZ, float highX, float highY, float highZ) {
        int gaps = Float.floatToRawIntBits(highX - minX)
                | Float.floatToRawIntBits(highY - minY)
                | Float.floatToRawIntBits(highZ - minZ)
                | Float.floatToRawIntBits(maxX - lowX)
                | Float.floatToRawIntBits(maxY - lowY)
                | Float.floatToRawIntBits(maxZ - lowZ);
        return ~gaps >>> (Integer.SIZE - 1);
    }

    /** A finite float that is below the value, if there is one. */
    static float below(double value) {
        return (float) Math.max(-Float.MAX_VALUE, value - Math.abs(value) * ROUNDING - 2 * GAP);
    }

    static float above(double value) {
        return -below(-value);
    }
}
