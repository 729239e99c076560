package dev.tickwork.world.protocol;

import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireWriter;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * Who a worker is, as the world has it.
 *
 * @param attributes what ACLs test: its layer, {@code workerId:<id>}, and any that it was granted
 */
public record WorkerIdentity(String id, String type, Set<String> attributes) {
    public WorkerIdentity {
        attributes = Collections.unmodifiableSet(new TreeSet<>(attributes));
    }

    public static WorkerIdentity read(WireReader in) {
        return new WorkerIdentity(in.readString(), in.readString(), new TreeSet<>(in.readAll(WireReader::readString)));
    }

    public void write(WireWriter out) {
        out.writeString(id).writeString(type).writeAll(attributes, WireWriter::writeString);
    }
}
