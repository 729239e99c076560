package dev.tickwork.world.store;

import static dev.tickwork.world.store.Desk.FIRST;
import static dev.tickwork.world.store.Desk.config;
import static dev.tickwork.world.store.Desk.eye;
import static dev.tickwork.world.store.Desk.thing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.FieldReader;
import dev.tickwork.schema.wire.Updates;
import dev.tickwork.schema.wire.WireType;
import dev.tickwork.schema.wire.WireWriter;
import dev.tickwork.world.balance.LoadBalancer;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.EntityAcl;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.standard.WorkerAttributeSet;
import dev.tickwork.world.standard.WorkerRequirementSet;
import game.Health;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AuthorityTest {
    private static WorldConfig.Builder halves() {
        return config().loadBalancer("Server", LoadBalancer.grid(2, 1, 200, 200, 2));
    }

    @Test
    void entityNeedsPositionAndAclAndKnownComponents() {
        for (int missing : new int[] {Position.ID, EntityAcl.ID}) {
            Map<Integer, Bytes> parts = new HashMap<>(thing(0, 0, 0).toEntity().components());
            parts.remove(missing);
            Snapshot snapshot = new Snapshot(Map.of(FIRST, new Entity(parts)), new EntityId(2));

            assertThatThrownBy(() -> Store.create(config().build(), snapshot))
                    .hasMessageContaining("entity 1 is invalid: an entity needs improbable.");
        }
        assertThatThrownBy(() -> new Desk(WorldConfig.builder(Schema.standard()), thing(0, 0, 0)))
                .hasMessageContaining("unknown component 1000");
    }

    @Test
    void writerHasEveryAttributeOfAnyOneMember() {
        WorkerRequirementSet redOrAdmin = new WorkerRequirementSet(
                List.of(new WorkerAttributeSet(List.of("Client", "red")), new WorkerAttributeSet(List.of("admin"))));
        Desk desk = new Desk(config(), thing(0, 0, 0).writableBy(Health.TYPE, redOrAdmin)).join("c1");
        desk.store.connect("s1", "Server", Set.of("red"));
        assertThat(desk.tick(20).writer()).isNull();

        desk.store.connect("c2", "Client", Set.of("red"));
        assertThat(desk.tick(20).writer()).isEqualTo("c2");
        assertThatThrownBy(() -> desk.store.connect("c3", "Client", Set.of("workerId:c2")))
                .hasMessageContaining("cannot be granted");
    }

    @Test
    void entityEntersInOrderAndLeavesInTheReverse() {
        Desk desk = new Desk(halves(), thing(-50, 0, 0)).join("s1", "s2").move(FIRST, 50, 0);

        assertThat(desk.lines("s2"))
                .containsExactly(
                        "AddEntity",
                        "add 50",
                        "add 53",
                        "add 54",
                        "add 1000",
                        "AUTHORITATIVE 50",
                        "AUTHORITATIVE 54",
                        "AUTHORITATIVE 1000");
        assertThat(desk.lines("s1"))
                .containsExactly(
                        "NOT_AUTHORITATIVE 1000",
                        "NOT_AUTHORITATIVE 54",
                        "NOT_AUTHORITATIVE 50",
                        "remove 1000",
                        "remove 54",
                        "remove 53",
                        "remove 50",
                        "RemoveEntity");
    }

    @Test
    void entityOnABorderDoesNotFlap() {
        Desk desk = new Desk(halves(), thing(-50, 0, 0)).join("s1", "s2");

        assertThat(Stream.of(1, -1, 1, 3, -1, 1, -3)
                        .map(x -> desk.move(FIRST, x, 0).writer()))
                .containsExactly("s1", "s1", "s1", "s2", "s2", "s2", "s1");
    }

    @Test
    void lostWorkersRegionGoesToASpareOrElseANeighbourWithTheLatestState() {
        Desk desk = new Desk(halves(), thing(-50, 0, 0)).join("s1", "s2", "s3");
        desk.write("s1", FIRST, Health.TYPE, new Health.Update().withCurrent(7))
                .store
                .disconnect("s1");
        assertThat(desk.tick(20).writer()).isEqualTo("s3");
        assertThat(desk.ops("s3", Op.AddComponent.class))
                .extracting(Op.AddComponent::data)
                .contains(desk.store.entity(FIRST).data(Health.ID));
        assertThat(desk.health().current()).isEqualTo(7);

        desk.store.disconnect("s3");
        assertThat(desk.tick(20).store.regions())
                .extracting(Inspection.Region::workerId)
                .containsExactly("s2", "s2");
        assertThat(desk.writer()).isEqualTo("s2");
        assertThat(desk.join("s4").writer()).isEqualTo("s4");
    }

    @Test
    void handoverEndsAtItsTimeoutOrIsCalledOffIfTheEntityReturns() {
        Desk desk = new Desk(halves().handoverTimeout(Duration.ofSeconds(1)), thing(-50, 0, 0)).join("s1", "s2");
        assertThat(desk.move(FIRST, 50, 0).lines("s1")).contains("AUTHORITY_LOSS_IMMINENT 1000");
        assertThat(desk.move(FIRST, -50, 0).lines("s1")).contains("AUTHORITATIVE 1000");

        assertThat(desk.move(FIRST, 50, 0).tick(999).writer()).isEqualTo("s1");
        assertThat(desk.tick(1).writer()).isEqualTo("s2");
    }

    @Test
    void handoverGoesOnInTheOverlapOnceOneComponentHasGoneAhead() {
        Desk desk = new Desk(halves().handoverTimeout(Duration.ofSeconds(1)), thing(-50, 0, 0)).join("s1", "s2");
        desk.move(FIRST, 50, 0).store.receive("s1", new Message.AcknowledgeLoss(FIRST, Health.ID));
        assertThat(desk.tick(20).writer()).isEqualTo("s2");

        desk.move(FIRST, 0, 0).tick(1000);
        assertThat(List.of(desk.writer(), desk.store.entity(FIRST).writer(Position.ID)))
                .containsExactly("s2", "s2");
    }

    @Test
    void updateFromAnEarlierTermOfTheSameWriterIsDropped() {
        Desk desk = new Desk(halves(), thing(-50, 0, 0))
                .join("s1", "s2")
                .move(FIRST, 50, 0)
                .move(FIRST, -50, 0);
        desk.store.receive(
                "s1",
                new Message.Update(
                        FIRST, Health.ID, 1, new Health.Update().withCurrent(9).toBytes()));

        assertThat(desk.health().current()).isZero();
    }

    @Test
    void invalidUpdateIsDroppedWholeAndItsSenderTold() {
        Desk desk = new Desk(config(), thing(0, 0, 0), eye(Query.of(Constraint.entity(FIRST)))).join("s1", "c1");
        Bytes halfGood = new WireWriter()
                .writeRaw(new Health.Update().withCurrent(9).toBytes())
                .writeTag(2, WireType.VARINT)
                .writeVarint(1)
                .toBytes();

        assertThat(desk.store.receive("s1", new Message.Update(FIRST, Health.ID, 1, halfGood)))
                .isFalse();
        assertThat(desk.tick(20).health().current()).isZero();
        assertThat(desk.lines("c1")).isEmpty();
        assertThat(desk.lines("s1")).containsExactly("Rejected", "ResetComponent", "AUTHORITATIVE 1000");
    }

    @Test
    void positionKeepsAnUnknownFieldThroughMovesAndRefusesInfinity() {
        Desk desk = new Desk(config(), thing(0, 0, 0)).join("s1");
        desk.move(FIRST, 1, 2).move(FIRST, Double.POSITIVE_INFINITY, 0);
        desk.write(
                "s1",
                FIRST,
                Position.TYPE,
                Position.TYPE.updateOf(Updates.ofField(2, out -> out.put(2, Codecs.BOOL, true))));
        assertThat(desk.store.entity(FIRST).x()).isEqualTo(1);
        Bytes data = desk.move(FIRST, 3, 4).store.entity(FIRST).data(Position.ID);

        assertThat(Position.CODEC.decode(data).coords()).isEqualTo(new Coordinates(3, 0, 4));
        assertThat(new FieldReader(data).get(2, Codecs.BOOL)).isTrue();
    }

    @Test
    void fieldsOfUnknownIdsSurviveUpdatesAndSnapshotsButTransientOnesDoNot() {
        Desk desk = new Desk(config(), thing(0, 0, 0).persistent(), thing(1, 0, 0)).join("s1");
        desk.write(
                "s1",
                FIRST,
                Health.TYPE,
                Health.TYPE.updateOf(Updates.ofField(77, out -> out.put(77, Codecs.STRING, "later"))));
        desk.write("s1", FIRST, Health.TYPE, new Health.Update().withCurrent(1).withCombo(5));
        Snapshot snapshot = desk.store.snapshot();
        Bytes saved = snapshot.entities().get(FIRST).components().get(Health.ID);

        assertThat(snapshot.entities()).containsOnlyKeys(FIRST);
        assertThat(snapshot.nextId()).isEqualTo(new EntityId(3));
        assertThat(new FieldReader(saved).get(77, Codecs.STRING)).isEqualTo("later");
        assertThat(Health.CODEC.decode(saved)).isEqualTo(Health.defaults().withCurrent(1));
    }
}
