package dev.tickwork.world.component;

import static java.util.Objects.requireNonNull;

import dev.tickwork.schema.wire.EntityId;

/** The base of every reader, writer, command sender and command receiver. Use it on its worker's thread. */
public abstract class Handle {
    private final EntityLink link;

    protected Handle(EntityLink link) {
        this.link = requireNonNull(link, "link");
    }

    public final EntityId entityId() {
        return link.entityId();
    }

    /** False once the behaviour that it was given to has lost what it requires. Using it then throws. */
    public final boolean isValid() {
        return link.isValid();
    }

    protected final EntityLink link() {
        return link;
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + " of " + entityId();
    }
}
