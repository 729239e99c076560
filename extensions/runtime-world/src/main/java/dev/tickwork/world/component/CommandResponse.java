package dev.tickwork.world.component;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one answer to a command.
 *
 * @param message why it failed, or the empty string
 * @param request what was sent
 * @param response what came back, present just when the status is {@link Status#SUCCESS}
 * @param context the object from its {@link CommandOptions}
 */
public record CommandResponse<Q, R>(
        long requestId,
        Status status,
        String message,
        Q request,
        Optional<R> response,
        @Nullable Object context) {
    public boolean isSuccess() {
        return status == Status.SUCCESS;
    }

    /** The response, or an {@link IllegalStateException} with the status and message. */
    public R orElseThrow() {
        return response.orElseThrow(() -> new IllegalStateException("The command ended in " + status + ": " + message));
    }
}
