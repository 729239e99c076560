package dev.tickwork.world.simulation;

import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.component.Authority;
import dev.tickwork.world.component.CommandOptions;
import dev.tickwork.world.component.CommandRequest;
import dev.tickwork.world.component.CommandResponse;
import dev.tickwork.world.component.ComponentType;
import dev.tickwork.world.component.EntityLink;
import dev.tickwork.world.component.Status;
import dev.tickwork.world.protocol.WorkerIdentity;
import dev.tickwork.world.standard.EntityAcl;
import dev.tickwork.world.standard.Interest;
import dev.tickwork.world.standard.InterestWriter;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.standard.PositionWriter;
import dev.tickwork.world.worker.Dispatcher;
import dev.tickwork.world.worker.WorldCommandSender;
import game.Amount;
import game.Health;
import game.HealthCommandReceiver;
import game.HealthCommandSender;
import game.HealthWriter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/** A worker that does at random whatever its delayed view says it may. */
final class Bot {
    final Line line;
    final Dispatcher dispatcher;
    final Ledger ledger = new Ledger();
    int commandsSent;
    int responsesHeard;

    private final Whims whims;
    private final Set<Status> statuses;
    private final Deque<CommandRequest<Amount, Amount>> putOff = new ArrayDeque<>();

    Bot(WorkerIdentity identity, Random random, Set<Status> statuses) {
        this.line = new Line(identity, random);
        this.dispatcher = new Dispatcher(line);
        this.whims = new Whims(random);
        this.statuses = statuses;
        dispatcher.onAuthorityGained(Health.TYPE, link -> new HealthCommandReceiver(link).onHealRequest(this::answer));
    }

    void act() {
        for (EntityId id : dispatcher.entities()) {
            if (whims.oneIn(4)) {
                write(dispatcher.link(id));
            }
        }
        if (!putOff.isEmpty() && whims.oneIn(10)) {
            putOff.remove().respond(new Amount(0));
        }
        if (whims.oneIn(2)) {
            heal();
        }
        WorldCommandSender world = dispatcher.worldCommands();
        switch (whims.random().nextInt(100)) {
            case 0 -> world.create(whims.template(), expectResponse());
            case 1 -> world.createAs(whims.entityId(), whims.template(), expectResponse());
            case 2 -> world.delete(whims.entityId(), expectResponse());
            case 3 -> world.reserveIds(2, expectResponse());
            case 4 -> world.query(whims.query(), expectResponse());
            default -> {}
        }
    }

    private void write(EntityLink link) {
        if (mayWrite(link, Position.TYPE)) {
            new PositionWriter(link)
                    .setCoords(whims.near(link.data(Position.TYPE).coords()));
        }
        if (mayWrite(link, Health.TYPE)) {
            HealthWriter health = new HealthWriter(link);
            health.setCurrent(health.data().current() + 1);
            if (whims.oneIn(3)) {
                health.setTags(
                        whims.oneIn(2) ? List.of() : List.of(line.worker().id()));
                health.sendHurtEvent(new Amount(1));
            }
        }
        if (whims.oneIn(12) && mayWrite(link, EntityAcl.TYPE)) {
            link.send(EntityAcl.TYPE, EntityAcl.TYPE.updateOf(EntityAcl.CODEC.encode(whims.acl())));
        }
        if (whims.oneIn(8) && mayWrite(link, Interest.TYPE)) {
            new InterestWriter(link).setComponentInterest(whims.interest().componentInterest());
        }
    }

    private boolean mayWrite(EntityLink link, ComponentType<?, ?> type) {
        if (link.has(type) && link.authority(type) == Authority.AUTHORITY_LOSS_IMMINENT && whims.oneIn(2)) {
            link.acknowledgeAuthorityLoss(type);
        }
        return link.has(type) && link.authority(type).canWrite();
    }

    private void heal() {
        CommandOptions options =
                new CommandOptions(Duration.ofMillis(1 + whims.random().nextInt(900)), whims.oneIn(3), null);
        new HealthCommandSender(dispatcher.link())
                .sendHealCommand(whims.entityId(), new Amount(1), options, expectResponse());
    }

    private void answer(CommandRequest<Amount, Amount> request) {
        switch (whims.random().nextInt(4)) {
            case 0 -> request.fail("no");
            case 1 -> putOff.add(request);
            default -> request.respond(request.payload());
        }
    }

    private <Q, R> Consumer<CommandResponse<Q, R>> expectResponse() {
        commandsSent++;
        return response -> {
            responsesHeard++;
            statuses.add(response.status());
        };
    }
}
