package dev.tickwork.bounds;

/**
 * The distance from a core that is a point or a segment to any other core.
 *
 * <p>Along a segment, the squared distance to a box is convex, and its slope is linear between the six places where the
 * segment crosses the plane of a face. Narrowing a bracket to two neighbouring crossings and interpolating gives the
 * minimum in closed form. Points and segments are boxes with sides of zero, so this serves every pair but two boxes.
 */
final class CoreDistance {
    private static final int FACES = 6;

    private CoreDistance() {}

    static double squared(Shape thin, Shape other) {
        if (thin.kind == Shape.Kind.SPHERE) {
            return other.squaredFromCore(thin.x, thin.y, thin.z);
        }
        double along = nearest(thin, other);
        return other.squaredFromCore(thin.x + along * thin.ux, thin.y + along * thin.uy, thin.z + along * thin.uz);
    }

    /** How far from its centre, along u, the thin core comes nearest to the other. */
    static double nearest(Shape thin, Shape other) {
        double u = other.alongU(thin.x - other.x, thin.y - other.y, thin.z - other.z);
        double v = other.alongV(thin.x - other.x, thin.y - other.y, thin.z - other.z);
        double w = other.alongW(thin.x - other.x, thin.y - other.y, thin.z - other.z);
        double du = other.alongU(thin.ux, thin.uy, thin.uz);
        double dv = other.alongV(thin.ux, thin.uy, thin.uz);
        double dw = other.alongW(thin.ux, thin.uy, thin.uz);
        double low = -thin.halfU;
        double high = thin.halfU;
        double lowSlope = slope(other, u, v, w, du, dv, dw, low);
        double highSlope = slope(other, u, v, w, du, dv, dw, high);
        if (lowSlope >= 0 || highSlope <= 0) {
            return lowSlope >= 0 ? low : high;
        }
        for (int face = 0; face < FACES; face++) {
            double crossing = crossing(other, face, u, v, w, du, dv, dw);
            if (crossing > low && crossing < high) {
                double slope = slope(other, u, v, w, du, dv, dw, crossing);
                if (slope < 0) {
                    low = crossing;
                    lowSlope = slope;
                } else {
                    high = crossing;
                    highSlope = slope;
                }
            }
        }
        return low + (high - low) * lowSlope / (lowSlope - highSlope);
    }

    /** The first crossing of a face's plane after {@code from}, or infinity, for a line in the shape's own space. */
    static double nextCrossing(
            Shape shape, double u, double v, double w, double du, double dv, double dw, double from) {
        double next = Double.POSITIVE_INFINITY;
        for (int face = 0; face < FACES; face++) {
            double crossing = crossing(shape, face, u, v, w, du, dv, dw);
            if (crossing > from && crossing < next) {
                next = crossing;
            }
        }
        return next;
    }

    /** Infinite or NaN for a line that is parallel to the face, which fails every comparison made with it. */
    private static double crossing(
            Shape shape, int face, double u, double v, double w, double du, double dv, double dw) {
        double side = face % 2 == 0 ? -1 : 1;
        return switch (face / 2) {
            case 0 -> (side * shape.halfU - u) / du;
            case 1 -> (side * shape.halfV - v) / dv;
            default -> (side * shape.halfW - w) / dw;
        };
    }

    private static double slope(Shape shape, double u, double v, double w, double du, double dv, double dw, double at) {
        return Shape.beyond(u + at * du, shape.halfU) * du
                + Shape.beyond(v + at * dv, shape.halfV) * dv
                + Shape.beyond(w + at * dw, shape.halfW) * dw;
    }
}
