package dev.tickwork.world.component;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a command is sent.
 *
 * @param timeout how long the world waits for an answer, on its own clock: from 1 ms to 1 hour
 * @param shortCircuit whether a command whose writer is this very worker skips the world. It is faster, but the handler
 *     may run although authority has just moved away
 * @param context any object, handed back with the response
 */
public record CommandOptions(
        Duration timeout, boolean shortCircuit, @Nullable Object context) {
    public static final Duration LONGEST_TIMEOUT = Duration.ofHours(1);

    /** Five seconds, through the world, with no context. */
    public static final CommandOptions DEFAULT = new CommandOptions(Duration.ofSeconds(5), false, null);

    public CommandOptions {
        if (timeout.compareTo(Duration.ofMillis(1)) < 0 || timeout.compareTo(LONGEST_TIMEOUT) > 0) {
            throw new IllegalArgumentException("timeout must be from 1 ms to 1 hour, but was " + timeout);
        }
    }

    public CommandOptions withTimeout(Duration timeout) {
        return new CommandOptions(timeout, shortCircuit, context);
    }

    public CommandOptions withShortCircuit(boolean shortCircuit) {
        return new CommandOptions(timeout, shortCircuit, context);
    }

    public CommandOptions withContext(@Nullable Object context) {
        return new CommandOptions(timeout, shortCircuit, context);
    }
}
