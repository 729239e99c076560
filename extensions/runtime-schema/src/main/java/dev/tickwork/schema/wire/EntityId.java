package dev.tickwork.schema.wire;

/** The number of an entity. Those of real entities begin at 1 and are never used twice in a world. */
public record EntityId(long value) implements Comparable<EntityId> {
    /** The id of no entity, and the default of an {@code EntityId} field. */
    public static final EntityId NONE = new EntityId(0);

    public boolean isValid() {
        return value > 0;
    }

    @Override
    public int compareTo(EntityId other) {
        return Long.compare(value, other.value);
    }

    @Override
    public String toString() {
        return "entity " + value;
    }
}
