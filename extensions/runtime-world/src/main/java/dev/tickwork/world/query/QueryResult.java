package dev.tickwork.world.query;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.FieldReader;
import dev.tickwork.schema.wire.FieldWriter;
import dev.tickwork.schema.wire.WireWriter;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What an entity query found, among the entities that the caller may read.
 *
 * @param entities the entities in the order of their ids; none if only the count was asked for
 */
public record QueryResult(int count, Map<EntityId, Entity> entities) {
    public QueryResult {
        entities = Collections.unmodifiableMap(new TreeMap<>(entities));
    }

    /** Reads the payload of a response. */
    public static QueryResult fromBytes(Bytes payload) {
        FieldReader in = new FieldReader(payload);
        return new QueryResult(in.get(1, Codecs.UINT32), in.getMap(2, Codecs.ENTITY_ID, Codecs.ENTITY));
    }

    public Bytes toBytes() {
        WireWriter bytes = new WireWriter();
        FieldWriter out = new FieldWriter(bytes);
        out.put(1, Codecs.UINT32, count);
        out.putMap(2, Codecs.ENTITY_ID, Codecs.ENTITY, entities);
        return bytes.toBytes();
    }
}
