package dev.tickwork.net.server;

import dev.tickwork.net.wire.Cause;
import dev.tickwork.net.wire.Fault;
import dev.tickwork.net.wire.Goodbye;
import dev.tickwork.net.wire.Hello;
import dev.tickwork.net.wire.SchemaDigest;
import dev.tickwork.schema.Schema;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges a hello. The token comes first, so that a stranger learns nothing of the schema or the worker types. */
final class Admission {
    private static final int LONGEST_NAME = 128;

    private final @Nullable SigningKey key;
    private final String fingerprint;
    private final Goodbye otherSchema;

    Admission(ServerConfig config) {
        Schema schema = config.world.schema();
        key = config.key;
        fingerprint = schema.fingerprint();
        otherSchema = new Goodbye(Cause.SCHEMA, "the worker's schema is not the world's", SchemaDigest.encode(schema));
    }

    /** Who the socket may join as, or a {@link Fault}. */
    Grant judge(Hello hello) {
        Grant grant = key == null ? takeOnTrust(hello) : verify(hello, key);
        if (!hello.schemaFingerprint().equals(fingerprint)) {
            throw new Fault(otherSchema);
        }
        return grant;
    }

    private static Grant takeOnTrust(Hello hello) {
        if (!hello.token().isEmpty()) {
            throw new Fault(Cause.DENIED, "this world has no key to check a token with; connect by worker type");
        }
        // The store would quote such a name, and it may be a token in the wrong argument.
        if (hello.workerType().length() > LONGEST_NAME || hello.workerId().length() > LONGEST_NAME) {
            throw new Fault(Cause.DENIED, "a worker's type and id have at most " + LONGEST_NAME + " characters");
        }
        return new Grant(hello.workerType(), hello.workerId(), Set.of());
    }

    private static Grant verify(Hello hello, SigningKey key) {
        if (hello.token().isEmpty()) {
            throw new Fault(Cause.DENIED, "this world requires a token");
        }
        if (!hello.workerType().isEmpty() || !hello.workerId().isEmpty()) {
            throw new Fault(Cause.DENIED, "a worker with a token cannot claim a type or id of its own");
        }
        return key.verify(hello.token(), Instant.now());
    }
}
