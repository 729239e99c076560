package dev.tickwork.scenes.plan;

import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.types.ComponentType;
import java.util.ArrayList;
import java.util.List;

/** One component to be built, with the fields that each enclosing file gives it, the innermost first. */
public final class Part {
    public final ComponentType type;
    public final Location where;
    public final List<Fill> fills = new ArrayList<>(1);

    /** Tells it from others of its class on the object: 1, unless the file says {@code #2} and so on. */
    public final int ordinal;

    /** Its key as the outermost file spells it. */
    public String key;

    public boolean removed;

    /** Its place in the plan, or -1 if it is not built. */
    int index = -1;

    public Part(ComponentType type, int ordinal, String key, Location where) {
        this.type = type;
        this.ordinal = ordinal;
        this.key = key;
        this.where = where;
    }
}
