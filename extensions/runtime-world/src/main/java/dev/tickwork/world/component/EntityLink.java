package dev.tickwork.world.component;

import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.MessageCodec;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One user's access to one entity, for a time. Generated handles are typed faces of it. Once it is no longer valid, its
 * callbacks are gone and every method but {@link #entityId} and {@link #isValid} throws {@link IllegalStateException}.
 *
 * <p>Callbacks for one update run in this order: whole update, each field by id, each event as sent.
 */
public interface EntityLink {
    EntityId entityId();

    boolean isValid();

    /** Whether the component is in view. Reading, writing or listening to one that is not throws. */
    boolean has(ComponentType<?, ?> type);

    <D extends ComponentData<D>> D data(ComponentType<D, ?> type);

    Authority authority(ComponentType<?, ?> type);

    /** Hears each update that sets or clears a field, after the data has changed. */
    <U extends ComponentUpdate> Registration onUpdate(ComponentType<?, U> type, Consumer<U> callback);

    <D extends ComponentData<D>> Registration onField(ComponentType<D, ?> type, int fieldId, Consumer<D> callback);

    <E> Registration onEvent(ComponentType<?, ?> type, int eventIndex, MessageCodec<E> codec, Consumer<E> callback);

    Registration onAuthority(ComponentType<?, ?> type, Consumer<Authority> callback);

    /** Changes the data at once and queues the update. It throws without authority, or if the world would refuse it. */
    <U extends ComponentUpdate> void send(ComponentType<?, U> type, U update);

    void acknowledgeAuthorityLoss(ComponentType<?, ?> type);

    /** Sends a command. The stage always completes; the callback runs only if it has not been dropped by then. */
    <Q, R> CompletionStage<CommandResponse<Q, R>> sendCommand(
            CommandType<Q, R> command,
            EntityId target,
            Q request,
            CommandOptions options,
            @Nullable Consumer<CommandResponse<Q, R>> callback);

    <Q, R> Registration onRequest(CommandType<Q, R> command, Consumer<CommandRequest<Q, R>> handler);
}
