package dev.tickwork.world.worker;

import static java.util.Objects.requireNonNull;

import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.component.CommandOptions;
import dev.tickwork.world.component.CommandRequest;
import dev.tickwork.world.component.Status;
import dev.tickwork.world.entity.Access;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.standard.CreatePlayerRequest;
import dev.tickwork.world.standard.CreatePlayerResponse;
import dev.tickwork.world.standard.EntityAcl;
import dev.tickwork.world.standard.Persistence;
import dev.tickwork.world.standard.PlayerCreator;
import dev.tickwork.world.standard.PlayerHeartbeat;
import dev.tickwork.world.standard.PlayerOwner;
import dev.tickwork.world.standard.PlayerSignal;
import dev.tickwork.world.standard.WorkerRequirementSet;
import dev.tickwork.world.view.Link;
import dev.tickwork.world.view.View;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server's half of the player lifecycle: it makes players, and deletes those whose client has gone. */
final class PlayerHost {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    private final View view;
    private final PlayerRules rules;

    /** It belongs to no entity, so that what was begun is finished even if authority moves on. */
    private final WorldCommandSender world;

    private PlayerHost(View view, PlayerRules rules) {
        this.view = view;
        this.rules = rules;
        this.world = new WorldCommandSender(new Link(view, null, Link.Owner.NOBODY), CommandOptions.DEFAULT);
    }

    /** Any worker may be handed a player, so all watch; only one with a factory creates. */
    static void start(View view, PlayerRules rules, @Nullable PlayerFactory factory) {
        PlayerHost host = new PlayerHost(view, rules);
        view.between(View.Change.AUTHORITY_GAINED, View.Change.AUTHORITY_LOST, PlayerOwner.TYPE, host::watch);
        if (factory != null) {
            view.between(
                    View.Change.AUTHORITY_GAINED,
                    View.Change.AUTHORITY_LOST,
                    PlayerCreator.TYPE,
                    creator -> creator.onRequest(
                            PlayerCreator.CREATE_PLAYER_COMMAND, request -> host.create(creator, factory, request)));
        }
    }

    private void create(
            Link creator, PlayerFactory factory, CommandRequest<CreatePlayerRequest, CreatePlayerResponse> request) {
        String client = request.callerWorkerId();
        EntityTemplate template;
        try {
            template = factory.create(client, request.payload().arguments());
        } catch (IllegalArgumentException refused) {
            request.fail(String.valueOf(refused.getMessage()));
            return;
        }
        if (template.get(Persistence.TYPE).isPresent()) {
            throw new IllegalStateException(
                    "A player's template must not be persistent: its client does not outlive the world");
        }
        WorkerRequirementSet servers =
                requireNonNull(creator.data(EntityAcl.TYPE).componentWriteAcl().get(PlayerCreator.ID));
        template.add(new PlayerOwner(client, 0))
                .writableBy(PlayerOwner.TYPE, servers)
                .add(new PlayerHeartbeat(), Access.workerId(client));
        // The store makes one entity for a key, whichever servers the retries reach.
        world.create(template.toEntity(), EntityId.NONE, "player of " + client, created -> {
            if (created.isSuccess()) {
                request.respond(new CreatePlayerResponse(created.orElseThrow()));
            } else {
                request.fail(created.message());
            }
        });
    }

    private void watch(Link player) {
        player.onRequest(PlayerOwner.LEAVE_COMMAND, request -> {
            if (request.callerWorkerId().equals(player.data(PlayerOwner.TYPE).workerId())) {
                request.respond(new PlayerSignal());
                delete(player);
            } else {
                request.fail("only its own client can give up a player");
            }
        });
        scheduleBeat(player);
    }

    private void scheduleBeat(Link player) {
        view.alarms().after(rules.heartbeatInterval(), () -> {
            if (player.isValid() && view.endReason() == null) {
                scheduleBeat(player);
                CommandOptions options = CommandOptions.DEFAULT.withTimeout(rules.heartbeatInterval());
                player.sendCommand(
                        PlayerHeartbeat.BEAT_COMMAND,
                        player.entityId(),
                        new PlayerSignal(),
                        options,
                        response -> count(player, response.isSuccess()));
            }
        });
    }

    /** The count is in the world, so that a handover does not forgive a silent client. */
    private void count(Link player, boolean answered) {
        int before = player.data(PlayerOwner.TYPE).missedBeats();
        int missed = answered ? 0 : before + 1;
        if (missed >= rules.misses()) {
            delete(player);
        } else if (missed != before) {
            player.send(PlayerOwner.TYPE, new PlayerOwner.Update().withMissedBeats(missed));
        }
    }

    private void delete(Link player) {
        if (view.endReason() != null) {
            return;
        }
        world.delete(player.entityId(), response -> {
            if (response.status() == Status.PERMISSION_DENIED) {
                LOG.error(
                        "{} cannot delete the player {}: {}",
                        view.identity().id(),
                        response.request(),
                        response.message());
            }
        });
    }
}
