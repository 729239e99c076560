package dev.tickwork.world.component;

import dev.tickwork.schema.wire.MessageCodec;

/**
 * The identity and encoding of a command. Each generated component has one for each of its commands.
 *
 * @param <Q> the request
 * @param <R> the response
 */
public record CommandType<Q, R>(
        ComponentType<?, ?> component, int index, String name, MessageCodec<Q> request, MessageCodec<R> response) {
    @Override
    public String toString() {
        return component + "." + name;
    }
}
