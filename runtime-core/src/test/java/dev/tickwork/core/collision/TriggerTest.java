package dev.tickwork.core.collision;

import static dev.tickwork.core.collision.Stage.earOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TriggerTest {
    private final Stage stage = new Stage();

    static Stream<Named<Consumer<Collider>>> endings() {
        return Stream.of(
                Named.of("disable", collider -> collider.setEnabled(false)),
                Named.of("deactivate", collider -> collider.gameObject().setActive(false)),
                Named.of("destroy the collider", Collider::destroy),
                Named.of("destroy the collider immediately", Collider::destroyImmediate),
                Named.of("destroy the object", collider -> collider.gameObject().destroy()),
                Named.of(
                        "destroy it immediately",
                        collider -> collider.gameObject().destroyImmediate()));
    }

    @Test
    void bothSidesHearEnterThenStayThenExit() {
        stage.trigger("zone", 0);
        Collider ball = stage.solid("ball", 5);
        assertThat(stage.step()).isEmpty();
        ball.transform().setPosition(2, 0, 0);
        assertThat(stage.step()).containsExactly("zone enter ball", "ball enter zone");
        assertThat(stage.step()).containsExactly("zone stay ball", "ball stay zone");
        ball.transform().setPosition(Math.nextUp(2f), 0, 0);
        assertThat(stage.step()).containsExactly("zone exit ball", "ball exit zone");
        assertThat(stage.step()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "false, false, false, false, false",
        "true, false, false, false, true",
        "true, true, false, false, true",
        "true, false, false, true, true",
        "true, false, true, false, true",
        "true, true, false, true, false",
        "true, true, true, true, false"
    })
    void pairReportsIfOneIsATriggerAndNotBothAreStatic(
            boolean aTrigger, boolean aStatic, boolean bTrigger, boolean bStatic, boolean reports) {
        Collider a = stage.solid("a", 0);
        Collider b = stage.solid("b", 1);
        a.setTrigger(aTrigger);
        a.setStatic(aStatic);
        b.setTrigger(bTrigger);
        b.setStatic(bStatic);
        assertThat(stage.step()).isEqualTo(reports ? List.of("a enter b", "b enter a") : List.of());
    }

    @Test
    void trueShapesDecideAndNotTheirBounds() {
        BoxCollider plank = stage.place("plank", 0, new BoxCollider(new Vector3(10, 1, 1)));
        plank.setTrigger(true);
        plank.transform().setRotation(Quaternion.euler(0, 0, 45));
        Collider ball = stage.solid("ball", 3);
        assertThat(plank.bounds().intersects(ball.bounds())).isTrue();
        assertThat(stage.step()).isEmpty();
        plank.transform().setRotation(Quaternion.IDENTITY);
        assertThat(stage.step()).containsExactly("plank enter ball", "ball enter plank");
    }

    @Test
    void detectionRunsOncePerFixedStepAfterPhysicsAndBeforeTheUsersHooks() {
        List<String> order = new ArrayList<>();
        stage.loop.on(Phase.TRIGGERS, () -> order.add("hook"));
        earOf(stage.trigger("zone", 0)).onStay = other -> order.add("stay");
        stage.solid("ball", 0);
        stage.loop.on(Phase.PHYSICS, () -> order.add("physics"));
        stage.step();
        order.clear();
        stage.loop.step(0.001);
        assertThat(order).isEmpty();
        stage.loop.step(0.04);
        assertThat(order).containsExactly("physics", "stay", "hook", "physics", "stay", "hook");
    }

    @Test
    void stepDeliversExitsThenStaysThenEnters() {
        stage.trigger("next", 3);
        stage.trigger("both", 1.5f);
        stage.trigger("last", 0);
        Collider ball = stage.solid("ball", 0);
        stage.step();
        ball.transform().setPosition(3, 0, 0);
        assertThat(stage.step())
                .filteredOn(line -> line.startsWith("ball"))
                .containsExactly("ball exit last", "ball stay both", "ball enter next");
    }

    @Test
    void disabledBehavioursHearToo() {
        earOf(stage.trigger("zone", 0)).setEnabled(false);
        stage.solid("ball", 0);
        assertThat(stage.step()).containsExactly("zone enter ball", "ball enter zone");
    }

    @Test
    void collidersOfOneObjectDoNotReportEachOther() {
        stage.trigger("guard", 0).gameObject().addComponent(new CapsuleCollider());
        assertThat(stage.step()).isEmpty();
    }

    @Test
    void movingAParentMovesItsColliders() {
        stage.trigger("zone", 10).setStatic(true);
        GameObject cart = stage.loop.createObject("cart");
        stage.solid("ball", 0).transform().setParent(cart.transform());
        stage.step();
        cart.transform().setPosition(10, 0, 0);
        assertThat(stage.step()).containsExactly("zone enter ball", "ball enter zone");
    }

    @Test
    void settingsChangedAtRestTakeEffectAtTheNextStep() {
        SphereCollider zone = stage.trigger("zone", 0);
        stage.solid("ball", 5);
        stage.step();
        zone.setRadius(4);
        assertThat(stage.step()).containsExactly("zone enter ball", "ball enter zone");
        zone.setTrigger(false);
        assertThat(stage.step()).containsExactly("zone exit ball", "ball exit zone");
        zone.setTrigger(true);
        assertThat(stage.step()).containsExactly("zone enter ball", "ball enter zone");
        zone.setCenter(Vector3.LEFT);
        assertThat(stage.step()).containsExactly("zone exit ball", "ball exit zone");
    }

    @Test
    void layerMatrixIsSymmetricAndEndsOverlapsAtRest() {
        stage.trigger("zone", 0).gameObject().setLayer(31);
        stage.solid("ball", 0);
        stage.step();
        stage.physics.ignoreLayerCollision(31, 0, true);
        assertThat(stage.physics.isLayerCollisionIgnored(0, 31)).isTrue();
        assertThat(stage.step()).containsExactly("zone exit ball", "ball exit zone");
        stage.physics.ignoreLayerCollision(0, 31, false);
        assertThat(stage.step()).containsExactly("zone enter ball", "ball enter zone");
    }

    @Test
    void changeOfLayerEndsAnOverlapAtRest() {
        stage.physics.ignoreLayerCollision(0, 4, true);
        stage.trigger("zone", 0);
        Collider ball = stage.solid("ball", 0);
        stage.step();
        ball.gameObject().setLayer(4);
        assertThat(stage.step()).containsExactly("zone exit ball", "ball exit zone");
    }

    @Test
    void listenerAddedDuringAnOverlapHearsItsOwnEnterFirst() {
        Collider zone = stage.trigger("zone", 0);
        earOf(zone).destroyImmediate();
        stage.solid("ball", 0);
        assertThat(stage.step()).containsExactly("ball enter zone");
        zone.gameObject().addComponent(stage.new Ear());
        assertThat(stage.step()).containsExactly("ball stay zone", "zone enter ball");
        assertThat(stage.step()).containsExactly("ball stay zone", "zone stay ball");
    }

    @ParameterizedTest
    @MethodSource("endings")
    void exitComesBeforeTheEndingCallReturns(Consumer<Collider> ending) {
        stage.trigger("zone", 0);
        Collider ball = stage.solid("ball", 0);
        stage.step();
        ending.accept(ball);
        assertThat(stage.heard()).containsExactly("zone exit ball", "ball exit zone");
        assertThat(stage.step()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("endings")
    void pickupThatEndsItselfIsHeardByItsFirstTakerAlone(Consumer<Collider> ending) {
        Collider pack = stage.trigger("pack", 0);
        earOf(pack).onEnter = other -> ending.accept(pack);
        stage.solid("first", 0);
        stage.solid("second", 0);
        assertThat(stage.step())
                .containsExactly("pack enter first", "first enter pack", "pack exit first", "first exit pack");
        assertThat(stage.step()).isEmpty();
    }

    @Test
    void exitWaitsUntilTheEnterThatCausedItHasReturned() {
        List<Collider> inside = new ArrayList<>();
        Stage.Ear ear = earOf(stage.trigger("zone", 0));
        ear.onEnter = other -> {
            other.gameObject().destroy();
            inside.add(other);
        };
        ear.onExit = inside::remove;
        stage.solid("ball", 0);
        assertThat(stage.step()).hasSize(4);
        assertThat(inside).isEmpty();
    }

    @Test
    void chainReactionOfExitsUsesNoStack() {
        int links = 2_000;
        Collider first = null;
        for (int index = 0; index < links; index++) {
            Collider link = stage.trigger("link", 1.5f * index);
            earOf(link).onExit = other -> link.gameObject().destroy();
            first = index == 0 ? link : first;
        }
        stage.step();
        first.setEnabled(false);
        assertThat(stage.heard()).hasSize(2 * (links - 1)).containsOnly("link exit link");
    }

    @Test
    void closingTheLoopDeliversTheExits() {
        stage.trigger("zone", 0);
        stage.solid("ball", 0);
        stage.step();
        stage.loop.close();
        assertThat(stage.heard()).containsExactly("zone exit ball", "ball exit zone");
    }

    @Test
    void listenerThatThrowsDoesNotSilenceTheOthers() {
        earOf(stage.trigger("zone", 0)).onEnter = other -> {
            throw new IllegalStateException("broken");
        };
        stage.solid("ball", 0);
        assertThatThrownBy(stage::step).hasMessage("broken");
        assertThat(stage.step())
                .containsExactly("zone enter ball", "ball enter zone", "zone stay ball", "ball stay zone");
    }

    @Test
    void bothSidesStayReadableWhenAnExitDestroysWhatIsAlreadyGoing() {
        Collider zone = stage.trigger("zone", 0);
        Collider ball = stage.solid("ball", 0);
        earOf(zone).onStay = other -> other.gameObject().destroyImmediate();
        earOf(zone).onExit = other -> other.gameObject().destroyImmediate();
        stage.step();
        assertThat(stage.step()).containsExactly("zone stay ball", "zone exit ball", "ball exit zone");
        assertThat(ball.isDestroyed()).isTrue();
    }

    @Test
    void listenerDestroyedByItselfHearsNoFurtherEnterOrStay() {
        Stage.Ear ear = earOf(stage.trigger("zone", 0));
        stage.solid("old", 1.5f);
        stage.step();
        stage.solid("new", -1.5f);
        ear.destroy();
        assertThat(stage.step()).containsExactly("old stay zone", "new enter zone");
    }

    @Test
    void crowdDestroyedImmediatelyInACallbackGivesEveryExitBeforeThatReturns() {
        int size = 500;
        Collider zone = stage.trigger("zone", 0);
        GameObject crowd = stage.loop.createObject("crowd");
        for (int index = 0; index < size; index++) {
            stage.solid("member", 0).transform().setParent(crowd.transform());
        }
        stage.step();
        List<String> heardByThen = new ArrayList<>();
        earOf(zone).onStay = other -> {
            stage.heard();
            crowd.destroyImmediate();
            heardByThen.addAll(stage.heard());
        };
        assertThat(stage.step()).isEmpty();
        assertThat(heardByThen).hasSize(2 * size).containsOnly("zone exit member", "member exit zone");
    }
}
