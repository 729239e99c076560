package dev.tickwork.world.store;

import static dev.tickwork.world.store.Desk.FIRST;
import static dev.tickwork.world.store.Desk.config;
import static dev.tickwork.world.store.Desk.eye;
import static dev.tickwork.world.store.Desk.thing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.world.balance.LoadBalancer;
import dev.tickwork.world.entity.Access;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.query.QueryResult;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.EdgeLength;
import dev.tickwork.world.standard.Metadata;
import dev.tickwork.world.standard.Position;
import game.Amount;
import game.Health;
import game.Input;
import game.Wide;
import game.WorldSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InterestTest {
    private static final Query OF_FIRST = Query.of(Constraint.entity(FIRST));

    @Test
    void eachConstraintPicksItsEntities() {
        Coordinates middle = new Coordinates(100, 0, 0);
        EdgeLength cube = new EdgeLength(20, 20, 20);

        assertThat(matches(Constraint.sphere(middle, 10)))
                .isEqualTo(matches(Constraint.relativeSphere(10)))
                .containsExactly(1L);
        assertThat(matches(Constraint.cylinder(middle, 10)))
                .isEqualTo(matches(Constraint.relativeCylinder(10)))
                .containsExactly(1L, 2L);
        assertThat(matches(Constraint.box(middle, cube)))
                .isEqualTo(matches(Constraint.relativeBox(cube)))
                .containsExactly(1L, 3L);
        assertThat(matches(Constraint.component(Input.TYPE))).containsExactly(4L);
        assertThat(matches(Constraint.self())).isEmpty();
        assertThat(matches(Constraint.or(Constraint.entity(FIRST), Constraint.component(Input.TYPE))))
                .containsExactly(1L, 4L);
        assertThat(matches(Constraint.and(Constraint.relativeBox(cube), Constraint.not(Constraint.entity(FIRST)))))
                .containsExactly(3L);
    }

    @Test
    void queriesFollowTheirEntityAndServeItsWriter() {
        Desk desk = new Desk(config(), eye(Query.of(Constraint.relativeSphere(5))), thing(0, 0, 0)).join("c1", "c2");
        String writer = desk.store.entity(FIRST).writer(Position.ID);
        String other = writer.equals("c1") ? "c2" : "c1";
        assertThat(desk.seenBy(writer)).containsExactly(1L);
        assertThat(desk.move(FIRST, 3, 4).seenBy(writer)).containsExactly(1L, 2L);
        assertThat(desk.seenBy(other)).isEmpty();

        desk.store.disconnect(writer);
        assertThat(desk.tick(20).seenBy(other)).containsExactly(1L, 2L);
    }

    @Test
    void entityIsSeenWhetherItStepsOrLeapsIntoAQuery() {
        Coordinates middle = new Coordinates(100, 0, 0);
        Constraint sphere = Constraint.sphere(middle, 5);
        Constraint unbounded = Constraint.not(Constraint.not(sphere));
        for (Constraint indexed : List.of(
                sphere,
                unbounded,
                Constraint.and(unbounded, Constraint.component(Health.TYPE)),
                Constraint.and(sphere, Constraint.entity(FIRST)))) {
            Desk desk = new Desk(config(), thing(0, 0, 0), eye(Query.of(indexed))).join("s1", "c1");

            assertThat(Stream.of(100, 106, 105, -900)
                            .map(x -> desk.move(FIRST, x, 0).seenBy("c1").contains(1L)))
                    .containsExactly(true, false, true, false);
        }
    }

    @Test
    void readAclCoversInterestAndEntityQueries() {
        WorldConfig.Builder config = WorldConfig.builder(WorldSchema.SCHEMA).workerType("Client", Permission.QUERY);
        Desk desk = new Desk(config, EntityTemplate.of("Secret", Coordinates.defaults(), "Server"), eye(OF_FIRST))
                .join("c1");

        assertThat(desk.seenBy("c1")).containsExactly(2L);
        assertThat(QueryResult.fromBytes(desk.ask("c1", new Message.QueryEntities(1, OF_FIRST, true))
                                .payload())
                        .count())
                .isZero();
    }

    @Test
    void resultMayBeSomeComponentsOnly() {
        Desk desk = new Desk(config(), thing(0, 0, 0), eye(OF_FIRST.returning(Metadata.TYPE))).join("s1", "c1");

        assertThat(desk.lines("c1")).startsWith("AddEntity", "add 53", "AddEntity");
        assertThat(desk.move(FIRST, 1, 1).lines("c1")).isEmpty();
    }

    @Test
    void heldUpdatesMergeKeepTheirEventsAndTheFastestQueryWins() {
        Desk desk = new Desk(config(), thing(0, 0, 0), eye(OF_FIRST.atMost(1), OF_FIRST.atMost(10))).join("s1", "c1");
        List<Health.Update> heard = new ArrayList<>();
        for (int tick = 1; tick <= 10; tick++) {
            desk.write(
                    "s1",
                    FIRST,
                    Health.TYPE,
                    new Health.Update().withCurrent(tick).addHurtEvent(new Amount(tick)));
            desk.tick(20).ops("c1", Op.Update.class).forEach(op -> heard.add(Health.TYPE.updateOf(op.update())));
        }

        assertThat(heard).extracting(update -> update.current().orElseThrow()).containsExactly(1, 5, 10);
        assertThat(heard)
                .flatExtracting(Health.Update::hurtEvents)
                .extracting(Amount::value)
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    }

    @Test
    void updateIsEncodedOnceForAllItsReceivers() {
        EntityTemplate thing =
                thing(0, 0, 0).add(Input.defaults(), Access.workerId("c1")).add(Wide.defaults(), Access.workerId("c2"));
        Desk desk = new Desk(config(), thing).join("s1", "c1", "c2").move(FIRST, 1, 1);

        assertThat(desk.ops("c1", Op.Update.class).get(0).encoded())
                .isSameAs(desk.ops("c2", Op.Update.class).get(0).encoded());
    }

    @Test
    void aCapAtTheTickRateIsReachedThoughTicksJitter() {
        Desk desk = new Desk(
                        Desk.config(),
                        thing(0, 0, 0),
                        eye(Query.of(Constraint.entity(FIRST)).atMost(25)))
                .join("s1", "c1");
        int updates = 0;
        for (int tick = 1; tick <= 50; tick++) {
            desk.write("s1", FIRST, Health.TYPE, new Health.Update().withCurrent(tick));
            updates += desk.tick(tick % 2 == 0 ? 39 : 41)
                    .ops("c1", Op.Update.class)
                    .size();
        }

        assertThat(updates).isEqualTo(50);
    }

    @Test
    void idleEntitiesAreNeverLookedAt() {
        List<Long> asked = new ArrayList<>();
        LoadBalancer spy = new LoadBalancer() {
            @Override
            public int regionCount() {
                return 2;
            }

            @Override
            public int regionOf(long entityId, double x, double z) {
                asked.add(entityId);
                return 0;
            }

            @Override
            public boolean keeps(int region, long entityId, double x, double z) {
                return regionOf(entityId, x, z) == region;
            }
        };
        Desk desk = new Desk(config().loadBalancer("Server", spy), thing(0, 0, 0), thing(1, 0, 0), thing(2, 0, 0))
                .join("s1", "s2");
        asked.clear();
        desk.tick(20).join("c1").move(FIRST, 1, 1).tick(20);

        assertThat(asked).containsOnly(1L);
    }

    /** Which of four things an eye at X = 100 sees. */
    private static List<Long> matches(Constraint constraint) {
        Desk desk = new Desk(
                config(),
                thing(106, 0, 8),
                thing(100, 500, 0),
                thing(110, 10, -10),
                thing(-1e300, 0, 0).add(Input.defaults()),
                eye(Query.of(constraint)));
        return desk.join("c1").seenBy("c1").stream().filter(id -> id != 5).toList();
    }
}
