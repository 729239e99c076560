package dev.tickwork.world.worker;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.component.CommandOptions;
import dev.tickwork.world.component.Registration;
import dev.tickwork.world.component.Status;
import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.standard.CreatePlayerRequest;
import dev.tickwork.world.standard.PlayerCreator;
import dev.tickwork.world.standard.PlayerHeartbeat;
import dev.tickwork.world.standard.PlayerOwner;
import dev.tickwork.world.standard.PlayerSignal;
import dev.tickwork.world.view.Callbacks;
import dev.tickwork.world.view.Link;
import dev.tickwork.world.view.View;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The client's half of the player lifecycle. A worker has at most one player, however often it asks. */
public final class LocalPlayer {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    private final View view;
    private final PlayerRules rules;
    private final Link link;
    private final Callbacks<EntityId> created = new Callbacks<>();
    private final Callbacks<String> failed = new Callbacks<>();
    private @Nullable CompletableFuture<EntityId> asking;
    private @Nullable EntityId entityId;
    private @Nullable String failure;

    /** Set from a leave until the next request, so that a player that was on its way is sent back. */
    private boolean unwanted;

    /**
     * A player that an earlier connection under this id had. It may be on its way out, so it becomes ours only when a
     * server names it.
     */
    private @Nullable Link inherited;

    LocalPlayer(View view, PlayerRules rules) {
        this.view = view;
        this.rules = rules;
        this.link = new Link(view, null, Link.Owner.NOBODY);
        view.between(View.Change.AUTHORITY_GAINED, View.Change.AUTHORITY_LOST, PlayerHeartbeat.TYPE, this::arrive);
        view.on(View.Change.AUTHORITY_LOST, PlayerHeartbeat.ID, entity -> depart(entity.id()));
        view.onEnd(reason -> giveUp("the connection has ended: " + reason));
    }

    /** The player's entity, or null while there is none. */
    public @Nullable EntityId entityId() {
        return entityId;
    }

    /** Why the last request failed or the player was lost, or null. */
    public @Nullable String failure() {
        return failure;
    }

    /**
     * Asks for a player, and tries again a bounded number of times while no server answers. The stage gives its id once
     * it is in view, or fails with an {@link IllegalStateException} that says why. Asking again changes nothing.
     */
    public CompletionStage<EntityId> request(Bytes arguments) {
        if (entityId != null) {
            return CompletableFuture.completedStage(entityId);
        }
        if (asking == null) {
            CompletableFuture<EntityId> stage = new CompletableFuture<>();
            attempt(stage, new CreatePlayerRequest(arguments), 1);
            asking = stage;
            failure = null;
        }
        unwanted = false;
        return asking.minimalCompletionStage();
    }

    /** Has the player deleted, or the one that is on its way. Closing the worker does this. */
    public void leave() {
        CompletableFuture<EntityId> stage = asking;
        if (entityId != null) {
            sendBack(entityId);
        } else if (inherited != null && inherited.isValid()) {
            sendBack(inherited.entityId());
        }
        entityId = null;
        inherited = null;
        asking = null;
        unwanted = true;
        if (stage != null) {
            stage.completeExceptionally(
                    new IllegalStateException(view.identity().id() + " left before it got a player"));
        }
    }

    /** Hears when the player has come into view and has its object. */
    public Registration onCreated(Consumer<EntityId> callback) {
        return created.add(0, callback);
    }

    /** Hears why a request failed for good, or why the player was lost without {@link #leave}. */
    public Registration onFailure(Consumer<String> callback) {
        return failed.add(0, callback);
    }

    private void attempt(CompletableFuture<EntityId> stage, CreatePlayerRequest request, int number) {
        link.sendCommand(
                PlayerCreator.CREATE_PLAYER_COMMAND, rules.creator(), request, CommandOptions.DEFAULT, response -> {
                    if (stage.isDone()) {
                        return;
                    }
                    if (response.isSuccess()
                            && inherited != null
                            && inherited.isValid()
                            && inherited
                                    .entityId()
                                    .equals(response.orElseThrow().player())) {
                        adopt(inherited.entityId());
                        return;
                    }
                    // A success comes after its player, so one that finds none is for a player that has gone again.
                    boolean mayPass = Set.of(Status.TIMEOUT, Status.AUTHORITY_LOST, Status.SUCCESS)
                            .contains(response.status());
                    if (mayPass && number < rules.attempts()) {
                        view.alarms().after(rules.pause(), () -> {
                            if (!stage.isDone()) {
                                attempt(stage, request, number + 1);
                            }
                        });
                    } else {
                        giveUp("asking " + rules.creator() + " for a player ended in " + response.status()
                                + " at attempt " + number + ": " + response.message());
                    }
                });
    }

    private void arrive(Link player) {
        player.onRequest(PlayerHeartbeat.BEAT_COMMAND, request -> {
            if (request.entityId().equals(entityId) || (asking != null && player == inherited)) {
                request.respond(new PlayerSignal());
            } else {
                request.fail("its client has left it");
            }
        });
        if (unwanted) {
            sendBack(player.entityId());
        } else if (asking != null && !player.isFirstWriterOf(PlayerHeartbeat.TYPE)) {
            inherited = player;
        } else {
            adopt(player.entityId());
        }
    }

    private void adopt(EntityId player) {
        CompletableFuture<EntityId> stage = asking;
        asking = null;
        inherited = null;
        entityId = player;
        failure = null;
        if (stage != null) {
            stage.complete(player);
        }
        view.tell(created, player);
    }

    private void depart(EntityId player) {
        if (player.equals(entityId)) {
            entityId = null;
            report(
                    view.endReason() != null
                            ? "the connection has ended: " + view.endReason()
                            : "the world deleted the player, " + player + "; it does that after missed heartbeats");
        }
    }

    private void giveUp(String reason) {
        CompletableFuture<EntityId> stage = asking;
        if (stage != null) {
            asking = null;
            report(reason);
            stage.completeExceptionally(
                    new IllegalStateException(view.identity().id() + " got no player: " + reason));
        }
    }

    private void sendBack(EntityId player) {
        if (view.endReason() == null) {
            link.sendCommand(PlayerOwner.LEAVE_COMMAND, player, new PlayerSignal(), CommandOptions.DEFAULT, null);
        }
    }

    private void report(String reason) {
        failure = reason;
        if (!view.tell(failed, reason)) {
            LOG.warn("{} has no player: {}", view.identity().id(), Checks.printable(reason));
        }
    }
}
