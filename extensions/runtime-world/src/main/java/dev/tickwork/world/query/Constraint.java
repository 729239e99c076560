package dev.tickwork.world.query;

import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.component.ComponentType;
import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.EdgeLength;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A test of an entity. The surface of a shape counts as inside. A relative shape is centred on the entity that holds
 * the query, and moves with it.
 */
public sealed interface Constraint {
    /**
     * Tests a candidate.
     *
     * @param holder the entity that holds the query
     */
    boolean matches(Candidate candidate, Candidate holder);

    static Constraint sphere(Coordinates center, double radius) {
        return new Sphere(Checks.finite("center", center), radius);
    }

    /** A cylinder that is endless in Y. */
    static Constraint cylinder(Coordinates center, double radius) {
        return new Cylinder(Checks.finite("center", center), radius);
    }

    static Constraint box(Coordinates center, EdgeLength size) {
        return new Box(Checks.finite("center", center), size);
    }

    static Constraint relativeSphere(double radius) {
        return new Sphere(null, radius);
    }

    static Constraint relativeCylinder(double radius) {
        return new Cylinder(null, radius);
    }

    static Constraint relativeBox(EdgeLength size) {
        return new Box(null, size);
    }

    static Constraint entity(EntityId id) {
        return new Id(id);
    }

    static Constraint component(ComponentType<?, ?> type) {
        return new HasComponent(type.id());
    }

    static Constraint self() {
        return new Self();
    }

    static Constraint and(Constraint... all) {
        return new And(List.of(all));
    }

    static Constraint or(Constraint... any) {
        return new Or(List.of(any));
    }

    static Constraint not(Constraint constraint) {
        return new Not(constraint);
    }

    /** A shape, around a point or, where its centre is null, around the holder. */
    sealed interface Shape extends Constraint {
        @Nullable
        Coordinates center();

        /** Whether it holds the point that is this far from its centre. */
        boolean contains(double x, double y, double z);

        @Override
        default boolean matches(Candidate candidate, Candidate holder) {
            Coordinates center = center();
            return center == null
                    ? contains(candidate.x() - holder.x(), candidate.y() - holder.y(), candidate.z() - holder.z())
                    : contains(candidate.x() - center.x(), candidate.y() - center.y(), candidate.z() - center.z());
        }
    }

    /** See {@link #sphere}. */
    record Sphere(@Nullable Coordinates center, double radius) implements Shape {
        public Sphere {
            Checks.notNegative("radius", radius);
        }

        @Override
        public boolean contains(double x, double y, double z) {
            return x * x + y * y + z * z <= radius * radius;
        }
    }

    /** See {@link #cylinder}. */
    record Cylinder(@Nullable Coordinates center, double radius) implements Shape {
        public Cylinder {
            Checks.notNegative("radius", radius);
        }

        @Override
        public boolean contains(double x, double y, double z) {
            return x * x + z * z <= radius * radius;
        }
    }

    /** See {@link #box}. An edge may be infinite. */
    record Box(@Nullable Coordinates center, EdgeLength size) implements Shape {
        public Box {
            if (!(size.x() >= 0 && size.y() >= 0 && size.z() >= 0)) {
                throw new IllegalArgumentException("size must be at least 0 along each axis, but was " + size);
            }
        }

        @Override
        public boolean contains(double x, double y, double z) {
            return Math.abs(x) <= size.x() / 2 && Math.abs(y) <= size.y() / 2 && Math.abs(z) <= size.z() / 2;
        }
    }

    /** One entity. */
    record Id(EntityId id) implements Constraint {
        @Override
        public boolean matches(Candidate candidate, Candidate holder) {
            return candidate.id() == id.value();
        }
    }

    /** The entities that have a component. */
    record HasComponent(int componentId) implements Constraint {
        @Override
        public boolean matches(Candidate candidate, Candidate holder) {
            return candidate.has(componentId);
        }
    }

    /** The entity that holds the query. */
    record Self() implements Constraint {
        @Override
        public boolean matches(Candidate candidate, Candidate holder) {
            return candidate.id() == holder.id();
        }
    }

    /** All of one or more. */
    record And(List<Constraint> parts) implements Constraint {
        public And {
            parts = List.copyOf(parts);
            Checks.between("the number of parts", parts.size(), 1, Query.MAXIMUM_CONSTRAINTS);
        }

        @Override
        public boolean matches(Candidate candidate, Candidate holder) {
            for (int index = 0; index < parts.size(); index++) {
                if (!parts.get(index).matches(candidate, holder)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Any of one or more. */
    record Or(List<Constraint> parts) implements Constraint {
        public Or {
            parts = List.copyOf(parts);
            Checks.between("the number of parts", parts.size(), 1, Query.MAXIMUM_CONSTRAINTS);
        }

        @Override
        public boolean matches(Candidate candidate, Candidate holder) {
            for (int index = 0; index < parts.size(); index++) {
                if (parts.get(index).matches(candidate, holder)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** The opposite of one. */
    record Not(Constraint part) implements Constraint {
        @Override
        public boolean matches(Candidate candidate, Candidate holder) {
            return !part.matches(candidate, holder);
        }
    }

    /** This constraint and every one inside it. */
    default Stream<Constraint> flatten() {
        List<Constraint> parts = List.of();
        if (this instanceof And and) {
            parts = and.parts();
        } else if (this instanceof Or or) {
            parts = or.parts();
        } else if (this instanceof Not not) {
            parts = List.of(not.part());
        }
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Constraint::flatten));
    }

    /** Whether any part of it depends on the entity that holds it. */
    default boolean isRelative() {
        return flatten()
                .anyMatch(part -> part instanceof Self || (part instanceof Shape shape && shape.center() == null));
    }
}
