package dev.tickwork.core.collision;

import static dev.tickwork.core.collision.Physics.ALL_LAYERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tickwork.bounds.Penetration;
import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Ray;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.ExecutionOrder;
import dev.tickwork.core.Prefab;
import dev.tickwork.core.Transform;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PhysicsTest {
    private static final Ray ALONG_X = new Ray(Vector3.ZERO, Vector3.RIGHT);
    private static final float FAR = Float.POSITIVE_INFINITY;

    private final Stage stage = new Stage();
    private final Physics physics = stage.physics;

    @Test
    void raycastGivesTheNearestColliderWithPointNormalAndDistance() {
        stage.solid("far", 9);
        Collider near = stage.place("near", 5, new BoxCollider());
        RaycastHit hit = physics.raycast(ALONG_X, FAR);
        assertThat(List.of(hit.collider(), hit.gameObject(), hit.point(), hit.normal(), hit.distance()))
                .containsExactly(near, near.gameObject(), new Vector3(4.5f, 0, 0), Vector3.LEFT, 4.5f);
    }

    @Test
    void maximumDistanceIsInclusive() {
        stage.solid("ball", 5);
        assertThat(physics.raycast(ALONG_X, 4)).isNotNull();
        assertThat(physics.raycast(ALONG_X, Math.nextDown(4f))).isNull();
    }

    @Test
    void castsIgnoreCollidersThatTheyStartIn() {
        stage.solid("around", 0.5f);
        Collider beside = stage.solid("beside", 1.25f);
        Collider ahead = stage.solid("ahead", 5);
        assertThat(physics.raycast(ALONG_X, FAR).collider()).isSameAs(beside);
        RaycastHit hit = physics.sphereCast(ALONG_X, 0.5f, FAR, ALL_LAYERS);
        assertThat(List.of(hit.collider(), hit.distance(), hit.point()))
                .containsExactly(ahead, 3.5f, new Vector3(4, 0, 0));
    }

    @Test
    void queriesSeeThePresentWithNoStepBetween() {
        SphereCollider ball = stage.solid("ball", 5);
        assertThat(physics.raycast(ALONG_X, FAR).distance()).isEqualTo(4);
        ball.transform().setPosition(50, 0, 0);
        assertThat(physics.raycast(ALONG_X, FAR).distance()).isEqualTo(49);
        ball.setRadius(10);
        assertThat(physics.raycast(ALONG_X, FAR).distance()).isEqualTo(40);
        ball.gameObject().setLayer(3);
        assertThat(physics.raycast(ALONG_X, FAR, 1)).isNull();
        assertThat(physics.raycast(ALONG_X, FAR, 1 << 3)).isNotNull();
        ball.setEnabled(false);
        assertThat(physics.raycast(ALONG_X, FAR)).isNull();
    }

    @Test
    void triggersAreFoundUnlessIgnored() {
        Collider zone = stage.trigger("zone", 3);
        Collider wall = stage.solid("wall", 6);
        assertThat(physics.raycast(ALONG_X, FAR).collider()).isSameAs(zone);
        assertThat(physics.ignoringTriggers().raycast(ALONG_X, FAR).collider()).isSameAs(wall);
        assertThat(physics.ignoringTriggers().overlapSphere(Vector3.ZERO, 10, ALL_LAYERS))
                .containsExactly(wall);
    }

    @Test
    void allHitsComeNearestFirstWithTiesInTheOrderOfEnabling() {
        Collider far = stage.solid("far", 9);
        Collider older = stage.solid("older", 3);
        Collider newer = stage.trigger("newer", 3);
        assertThat(physics.raycast(ALONG_X, FAR).collider()).isSameAs(older);
        assertThat(physics.raycastAll(ALONG_X, FAR, ALL_LAYERS))
                .extracting(RaycastHit::collider)
                .containsExactly(older, newer, far);
    }

    @Test
    void arrayThatIsTooShortGetsTheNearestHits() {
        for (int x = 30; x > 0; x -= 3) {
            stage.solid("ball", x);
        }
        RaycastHit[] hits = new RaycastHit[2];
        assertThat(physics.raycastAll(ALONG_X, FAR, ALL_LAYERS, hits)).isEqualTo(2);
        assertThat(hits).extracting(RaycastHit::distance).containsExactly(2f, 5f);
    }

    @Test
    void hitThatIsReusedForAMissHoldsNothing() {
        stage.solid("ball", 5);
        RaycastHit hit = new RaycastHit();
        assertThat(physics.raycast(ALONG_X, FAR, ALL_LAYERS, hit)).isTrue();
        assertThat(physics.raycast(ALONG_X, 1, ALL_LAYERS, hit)).isFalse();
        assertThatIllegalStateException().isThrownBy(hit::collider).withMessageContaining("holds no hit");
    }

    @Test
    void overlapsUseTheTrueVolumeAndReplaceTheListsContents() {
        Collider ball = stage.solid("ball", 5);
        Vector3 half = new Vector3(4, 0.1f, 0.1f);
        assertThat(physics.overlapBox(Vector3.ZERO, half, Quaternion.IDENTITY, ALL_LAYERS))
                .containsExactly(ball);
        assertThat(physics.overlapBox(Vector3.ZERO, half, Quaternion.euler(0, 90, 0), ALL_LAYERS))
                .isEmpty();
        assertThat(physics.overlapCapsule(new Vector3(5, 9, 0), new Vector3(5, 2, 0), 1, ALL_LAYERS))
                .containsExactly(ball);
        List<Collider> results = new ArrayList<>(List.of(ball));
        assertThat(physics.overlapSphere(new Vector3(3.4f, 1.6f, 0), 1, ALL_LAYERS, results))
                .isZero();
        assertThat(results).isEmpty();
    }

    @Test
    void closestPointSearchesTheMaskedLayers() {
        stage.solid("near", 3).gameObject().setLayer(2);
        stage.solid("far", -6);
        assertThat(physics.closestPoint(Vector3.ZERO, FAR, ALL_LAYERS).point()).isEqualTo(new Vector3(2, 0, 0));
        assertThat(physics.closestPoint(Vector3.ZERO, FAR, 1).point()).isEqualTo(new Vector3(-5, 0, 0));
        assertThat(physics.closestPoint(Vector3.ZERO, 4, 1)).isNull();
        assertThat(physics.closestPoint(new Vector3(3.5f, 0, 0), 0, ALL_LAYERS).distance())
                .isZero();
    }

    @Test
    void penetrationPushesACharacterOutOfAWall() {
        Collider wall = stage.place("wall", 0, new BoxCollider(new Vector3(2, 10, 10)));
        Collider player = stage.place("player", 1.25f, new CapsuleCollider(0.5f, 2));
        assertThat(physics.overlapCollider(player, ALL_LAYERS)).containsExactly(wall);
        Penetration push = physics.computePenetration(player, wall);
        assertThat(push.offset()).isEqualTo(new Vector3(0.25f, 0, 0));
        player.transform().setPosition(player.transform().position().plus(push.offset()));
        assertThat(physics.computePenetration(player, wall)).isNull();
    }

    @Test
    void awakeFindsTheCollidersOfItsOwnPrefab() {
        Scout scout = new Scout();
        stage.loop.instantiate(Prefab.of("room", room -> {
            room.addComponent(scout);
            room.createChild("floor").addComponent(new BoxCollider());
        }));
        assertThat(scout.found).hasSize(1);
    }

    @Test
    void badArgumentsAreNamedWithTheirValues() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> physics.raycast(ALONG_X, Float.NaN))
                .withMessage("maxDistance must be zero or more, but was NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> physics.overlapSphere(Vector3.ZERO, -1, ALL_LAYERS))
                .withMessage("radius must be finite and zero or more, but was -1.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> physics.ignoreLayerCollision(0, 256, true))
                .withMessageContaining("from 0 to 31, but was 256");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> physics.computePenetration(stage.solid("own", 0), new Stage().solid("alien", 0)))
                .withMessage("obstacle SphereCollider on 'alien' belongs to another loop");
    }

    @Test
    void colliderWhosePoseOverflowsIsReportedOnceAndIsNowhereUntilItMovesBack() {
        Collider ball = stage.solid("ball", 5);
        Transform parent = ball.loop().createObject("parent").transform();
        ball.transform().setParent(parent);
        assertThat(physics.raycast(ALONG_X, FAR)).isNotNull();

        parent.setLocalScale(1e38f, 1, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> physics.raycast(ALONG_X, FAR))
                .withMessageContaining("ball");
        assertThat(physics.raycast(ALONG_X, FAR)).isNull();

        parent.setLocalScale(1, 1, 1);
        assertThat(physics.raycast(ALONG_X, FAR).distance()).isEqualTo(4);
    }

    @ExecutionOrder(-32_000)
    private static final class Scout extends Behaviour {
        List<Collider> found;

        @Override
        protected void awake() {
            found = Physics.of(loop()).overlapSphere(Vector3.ZERO, 1, ALL_LAYERS);
        }
    }
}
