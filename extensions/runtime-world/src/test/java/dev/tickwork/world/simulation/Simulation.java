package dev.tickwork.world.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.core.SeededRandom;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.WireWriter;
import dev.tickwork.world.balance.LoadBalancer;
import dev.tickwork.world.component.Authority;
import dev.tickwork.world.component.ComponentData;
import dev.tickwork.world.component.ComponentType;
import dev.tickwork.world.component.EntityLink;
import dev.tickwork.world.component.Status;
import dev.tickwork.world.entity.Access;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.reference.BruteForce;
import dev.tickwork.world.standard.EntityAcl;
import dev.tickwork.world.standard.Interest;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.standard.WorkerRequirementSet;
import dev.tickwork.world.store.Permission;
import dev.tickwork.world.store.Store;
import dev.tickwork.world.store.WorldConfig;
import game.Health;
import game.WorldSchema;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One seeded run of a store and its bots, checked at every tick. */
final class Simulation {
    private static final long TICK_NANOS = 20_000_000;
    private static final int BUSY_TICKS = 200;
    private static final int QUIET_TICKS = 90;

    final Set<Status> statuses = EnumSet.noneOf(Status.class);
    final WireWriter transcript = new WireWriter();

    private final Whims whims;
    private final WorldConfig config;
    private final Map<String, Bot> bots = new TreeMap<>();

    /** Apart from the run's own random numbers, so that restoring changes no input. Null for never. */
    private final Random restores;

    private Store store;

    Simulation(long seed, boolean restoring) {
        whims = new Whims(new SeededRandom(seed));
        restores = restoring ? new Random(seed) : null;
        List<LoadBalancer> balancers = List.of(
                LoadBalancer.grid(2, 2, 200, 200, 3),
                LoadBalancer.hexGrid(2, 2, 200, 200, 3),
                LoadBalancer.pointsOfInterest(List.of(whims.place(), whims.place(), whims.place()), 3),
                LoadBalancer.byEntityId(3));
        config = WorldConfig.builder(WorldSchema.SCHEMA)
                .workerType("Server", Permission.values())
                .workerType("Client", Permission.QUERY)
                .loadBalancer("Server", balancers.get(Math.floorMod(seed, balancers.size())))
                .handoverTimeout(Duration.ofMillis(seed % 3 * 100))
                .reservationLifetime(Duration.ofSeconds(1))
                .cellSize(whims.pick(List.of(8, 32)))
                .build();
        store = Store.create(
                config, Snapshot.of(Stream.generate(whims::template).limit(30).toList()));
    }

    Simulation run() {
        for (int tick = 0; tick < BUSY_TICKS + QUIET_TICKS; tick++) {
            boolean busy = tick < BUSY_TICKS;
            if (busy && (tick < 12 || whims.oneIn(8))) {
                comeOrGo();
            }
            List.copyOf(bots.values()).forEach(this::feed);
            restoreSometimes();
            store.tick(store.now() + TICK_NANOS).forEach(this::deliver);
            checkAuthority();
            checkViews();
            for (Bot bot : bots.values()) {
                bot.dispatcher.receive(TICK_NANOS / 1e9);
                if (busy && bot.dispatcher.isConnected()) {
                    bot.act();
                }
                bot.dispatcher.flush();
            }
        }
        bots.values().forEach(this::checkQuiet);
        transcript.writeRaw(Bytes.copyOf(store.save()));
        return this;
    }

    private void comeOrGo() {
        String type = whims.oneIn(2) ? "Server" : "Client";
        String id = type + whims.random().nextInt(5);
        Bot bot = bots.get(id);
        if (bot == null) {
            bots.put(id, new Bot(store.connect(id, type, Set.of()), whims.random(), statuses));
            return;
        }
        bot.dispatcher.close();
        assertThat(bot.responsesHeard).isEqualTo(bot.commandsSent);
        if (whims.oneIn(2)) {
            drop(id);
        }
    }

    private void feed(Bot bot) {
        String id = bot.line.worker().id();
        for (Message message : bot.line.advance()) {
            bot.ledger.note(message);
            assertThat(store.receive(id, message)).isTrue();
        }
        if (bot.line.hasEnded()) {
            drop(id);
        }
        restoreSometimes();
    }

    private void drop(String id) {
        store.disconnect(id);
        bots.remove(id);
    }

    private void restoreSometimes() {
        if (restores != null && restores.nextInt(40) == 0) {
            store = Store.restore(config, store.save());
        }
    }

    private void deliver(String workerId, List<Op> batch) {
        WireWriter out = new WireWriter();
        for (Op op : batch) {
            bots.get(workerId).ledger.note(op);
            op.write(out);
        }
        transcript.writeString(workerId).writeBytes(out.toBytes());
        bots.get(workerId).line.deliver(out.toBytes());
    }

    /** Just the store's one writer has been told that it writes, and it passes the ACL or is on its way out. */
    private void checkAuthority() {
        Map<List<Long>, String> told = new HashMap<>();
        bots.forEach((id, bot) -> bot.ledger
                .authority
                .keySet()
                .forEach(key -> assertThat(told.put(key, id)).isNull()));
        Map<List<Long>, String> stored = new HashMap<>();
        store.forEachEntity(entity -> {
            EntityAcl acl = EntityAcl.CODEC.decode(entity.data(EntityAcl.ID));
            for (int componentId : entity.toEntity().components().keySet()) {
                List<Long> key = Ledger.key(new EntityId(entity.id()), componentId);
                WorkerRequirementSet requirement = acl.componentWriteAcl().getOrDefault(componentId, Access.anyOf());
                Predicate<Bot> eligible = bot -> meets(bot, requirement) && meets(bot, acl.readAcl());
                Bot writer = entity.writer(componentId) == null ? null : bots.get(entity.writer(componentId));
                if (writer == null) {
                    assertThat(bots.values().stream().noneMatch(eligible)).isTrue();
                } else {
                    stored.put(key, entity.writer(componentId));
                    assertThat(eligible.test(writer)
                                    || writer.ledger.authority.get(key) == Authority.AUTHORITY_LOSS_IMMINENT)
                            .isTrue();
                }
            }
        });
        assertThat(told).isEqualTo(stored);
    }

    /** The oracle applies the read ACL, so this also shows that nobody sees what that forbids. */
    private void checkViews() {
        new BruteForce(store)
                .views()
                .forEach((id, expected) ->
                        assertThat(bots.get(id).ledger.view).as(id).isEqualTo(expected));
    }

    private void checkQuiet(Bot bot) {
        assertThat(bot.ledger.unanswered).isEmpty();
        assertThat(bot.responsesHeard).isEqualTo(bot.commandsSent);
        assertThat(bot.dispatcher.entities().stream().map(EntityId::value))
                .containsExactlyElementsOf(bot.ledger.view.keySet());
        for (EntityId id : bot.dispatcher.entities()) {
            for (ComponentType<?, ?> type : List.of(Position.TYPE, Health.TYPE, EntityAcl.TYPE, Interest.TYPE)) {
                compare(bot, id, type);
            }
        }
    }

    private <D extends ComponentData<D>> void compare(Bot bot, EntityId id, ComponentType<D, ?> type) {
        EntityLink link = bot.dispatcher.link(id);
        assertThat(link.has(type)).isEqualTo(bot.ledger.view.get(id.value()).contains(type.id()));
        if (link.has(type)) {
            assertThat(type.in(store.entity(id).toEntity())).contains(link.data(type));
            assertThat(link.authority(type).canWrite())
                    .isEqualTo(bot.line.worker().id().equals(store.entity(id).writer(type.id())));
        }
    }

    private static boolean meets(Bot bot, WorkerRequirementSet requirement) {
        return Access.isMet(requirement, bot.line.worker().attributes());
    }
}
