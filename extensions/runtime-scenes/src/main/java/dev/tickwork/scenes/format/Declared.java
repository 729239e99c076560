package dev.tickwork.scenes.format;

import static dev.tickwork.scenes.text.Words.quote;

import dev.tickwork.scenes.plan.Draft;
import dev.tickwork.scenes.plan.Fill;
import dev.tickwork.scenes.plan.Part;
import dev.tickwork.scenes.text.Limits;
import org.jspecify.annotations.Nullable;

/** A draft that knows which file, in which instance, declared it. */
public final class Declared extends Draft {
    final Scope scope;
    final ObjectSpec spec;
    final int depth;

    Declared(Scope scope, ObjectSpec spec, int depth) {

        this.scope = scope;
        this.spec = spec;
        this.depth = depth;
    }

    public Scope scope() {
        return scope;
    }

    public ObjectSpec spec() {
        return spec;
    }

    /** Adds a component, or changes or removes the one of that class and number that an inner file gave. */
    void merge(ComponentSpec given, Scope from) {
        Part part = null;
        for (Part each : parts) {
            if (!each.removed && each.type.type() == given.type().type() && each.ordinal == given.ordinal()) {
                part = each;
            }
        }
        if (part == null && given.removed()) {
            throw given.where().error(quote(name) + " has no " + quote(given.key()) + " to remove");
        }
        if (part == null) {
            part = new Part(given.type(), given.ordinal(), given.key(), given.where());
            parts.add(part);
            Limits.check(
                    parts.size(),
                    Limits.COMPONENTS_OF_AN_OBJECT,
                    "components on one object",
                    given.where().file(),
                    given.where().line());
        }
        part.key = given.key();
        part.removed = given.removed();
        part.fills.add(new Fill(given.where().file(), given.assignments(), from));
    }

    /** Its first component of a type, with this key if one is given; null if there is none. */
    @Nullable
    Part componentFor(Class<?> type, @Nullable String key) {
        return parts.stream()
                .filter(part -> !part.removed
                        && type.isAssignableFrom(part.type.type())
                        && (key == null || key.equals(part.key)))
                .findFirst()
                .orElse(null);
    }
}
