package dev.tickwork.inspector.world;

import dev.tickwork.inspector.view.Text;
import dev.tickwork.schema.ComponentDefinition;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.world.standard.Metadata;
import dev.tickwork.world.store.Inspection.EntityState;
import java.util.HashMap;
import java.util.Map;

/** What the page calls things. One serves one request, and decodes each entity type once. */
final class Names {
    /** Begins the id of a selected worker; that of an entity is its number. */
    static final String WORKER = "worker:";

    private static final String UNTYPED = "Entity";

    private final Map<Bytes, String> types = new HashMap<>();

    String of(EntityState entity) {
        return typeOf(entity) + " " + entity.id();
    }

    String typeOf(EntityState entity) {
        Bytes metadata = entity.data(Metadata.ID);
        return metadata == null ? UNTYPED : types.computeIfAbsent(metadata, Names::decodeType);
    }

    /** A component's name without its package, or its id if the schema lacks it. */
    static String ofComponent(Schema schema, int id) {
        ComponentDefinition component = schema.component(id);
        return component == null
                ? "#" + Integer.toUnsignedString(id)
                : component.data().declaration().name();
    }

    private static String decodeType(Bytes metadata) {
        String type = Metadata.CODEC.decode(metadata).entityType();
        return type.isEmpty() ? UNTYPED : Text.name(type);
    }
}
