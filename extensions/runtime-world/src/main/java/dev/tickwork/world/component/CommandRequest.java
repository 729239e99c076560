package dev.tickwork.world.component;

import dev.tickwork.schema.wire.EntityId;
import java.util.Set;

/** A command that has reached its writer. Answer it once, at once or in a later frame; a second answer throws. */
public interface CommandRequest<Q, R> {
    EntityId entityId();

    Q payload();

    /** Who asks. The world vouches for this. */
    String callerWorkerId();

    Set<String> callerAttributes();

    void respond(R response);

    /** Gives the caller {@link Status#APPLICATION_ERROR} with this message. */
    void fail(String message);
}
