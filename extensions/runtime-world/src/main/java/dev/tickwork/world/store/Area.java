package dev.tickwork.world.store;

import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.standard.Coordinates;

/** A rectangle in X and Z outside which a constraint matches nothing. */
record Area(double minX, double minZ, double maxX, double maxZ) {
    static final Area EVERYWHERE = new Area(
            Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Covers the rounding by which a shape can match a point just beyond its centre plus its radius. */
    private static final double SLACK = 1e-12;

    static Area of(Constraint constraint, double holderX, double holderZ) {
        if (constraint instanceof Constraint.Sphere sphere) {
            return around(sphere, holderX, holderZ, sphere.radius(), sphere.radius());
        } else if (constraint instanceof Constraint.Cylinder cylinder) {
            return around(cylinder, holderX, holderZ, cylinder.radius(), cylinder.radius());
        } else if (constraint instanceof Constraint.Box box) {
            return around(box, holderX, holderZ, box.size().x() / 2, box.size().z() / 2);
        } else if (constraint instanceof Constraint.And and) {
            return and.parts().stream().map(part -> of(part, holderX, holderZ)).reduce(EVERYWHERE, Area::intersection);
        } else if (constraint instanceof Constraint.Or or) {
            return or.parts().stream()
                    .map(part -> of(part, holderX, holderZ))
                    .reduce(Area::union)
                    .orElseThrow();
        }
        return EVERYWHERE;
    }

    private static Area around(
            Constraint.Shape shape, double holderX, double holderZ, double halfWidth, double halfDepth) {
        Coordinates center = shape.center();
        double x = center == null ? holderX : center.x();
        double z = center == null ? holderZ : center.z();
        double reachX = halfWidth + (halfWidth + Math.abs(x) + 1) * SLACK;
        double reachZ = halfDepth + (halfDepth + Math.abs(z) + 1) * SLACK;
        return new Area(x - reachX, z - reachZ, x + reachX, z + reachZ);
    }

    private Area intersection(Area other) {
        return new Area(
                Math.max(minX, other.minX),
                Math.max(minZ, other.minZ),
                Math.min(maxX, other.maxX),
                Math.min(maxZ, other.maxZ));
    }

    private Area union(Area other) {
        return new Area(
                Math.min(minX, other.minX),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxZ, other.maxZ));
    }
}
