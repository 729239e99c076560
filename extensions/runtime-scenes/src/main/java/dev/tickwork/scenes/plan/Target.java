package dev.tickwork.scenes.plan;

import org.jspecify.annotations.Nullable;

/** What a reference means: a component if there is a part, and otherwise the object or its transform. */
public record Target(Draft object, @Nullable Part part) {
    /** Something that is never built, and so gives null. */
    public static final Target NOTHING = new Target(new Draft(), null);
}
