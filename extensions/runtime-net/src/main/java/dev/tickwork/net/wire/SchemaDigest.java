package dev.tickwork.net.wire;

import dev.tickwork.schema.ComponentDefinition;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The id, name and fingerprint of each component of a world: enough for a refused worker to say what differs. */
public final class SchemaDigest {
    private static final int MOST_NAMED = 8;

    private SchemaDigest() {}

    public static Bytes encode(Schema schema) {
        WireWriter out = new WireWriter();
        for (ComponentDefinition component : schema.components()) {
            out.writeVarint(component.id())
                    .writeString(component.qualifiedName())
                    .writeString(component.fingerprint());
        }
        return out.toBytes();
    }

    /** Names the components in which a worker's schema departs from the world's digest. */
    public static String compare(Bytes digest, Schema worker) {
        List<String> differences = new ArrayList<>();
        Set<Integer> inWorld = new HashSet<>();
        WireReader in = new WireReader(digest);
        while (in.hasMore()) {
            int id = in.readCount();
            String name = label(Goodbye.printable(in.readString()), id);
            String fingerprint = in.readString();
            inWorld.add(id);
            ComponentDefinition own = worker.component(id);
            if (own == null) {
                differences.add(name + " is only in the world's");
            } else if (!own.fingerprint().equals(fingerprint)) {
                differences.add(name + " differs");
            }
        }
        for (ComponentDefinition own : worker.components()) {
            if (!inWorld.contains(own.id())) {
                differences.add(label(own.qualifiedName(), own.id()) + " is only in the worker's");
            }
        }
        if (differences.isEmpty()) {
            return "the components are alike, but do not share their types in the same way";
        }
        int unnamed = Math.max(0, differences.size() - MOST_NAMED);
        return String.join(", ", differences.subList(0, differences.size() - unnamed))
                + (unnamed == 0 ? "" : ", and " + unnamed + " more");
    }

    private static String label(String name, int id) {
        return name + " (" + id + ")";
    }
}
