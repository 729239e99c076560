package dev.tickwork.world.worker;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.PlayerCreator;

/** Says on a server what a client's player is made of. */
@FunctionalInterface
public interface PlayerFactory {
    /**
     * Builds a new template, to which the lifecycle adds its own two components. It may be called again for a client
     * that retries, and must not be persistent.
     *
     * @param workerId the client, for {@code Access.workerId}; the world vouches for it
     * @param arguments whatever the client sent; nobody vouches for that
     * @throws IllegalArgumentException to refuse the client, which gets the message
     */
    EntityTemplate create(String workerId, Bytes arguments);

    /** The entity that clients ask for a player. Put it first in the snapshot, where they look by default. */
    static EntityTemplate creator(String serverLayer, String... clientLayers) {
        return EntityTemplate.of("PlayerCreator", Coordinates.defaults(), serverLayer)
                .add(new PlayerCreator(), serverLayer)
                .readableBy(clientLayers)
                .persistent();
    }
}
