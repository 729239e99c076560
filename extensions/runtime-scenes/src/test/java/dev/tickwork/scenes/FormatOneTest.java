package dev.tickwork.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.tickwork.bounds.Axis;
import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector2;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.collision.BoxCollider;
import dev.tickwork.core.collision.CapsuleCollider;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.Physics;
import dev.tickwork.scenes.game.Everything;
import dev.tickwork.scenes.game.Patrol;
import dev.tickwork.scenes.game.Spawner;
import dev.tickwork.scenes.game.Witness;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Reads the kept files of format 1, which use every part of it, from the class path. */
class FormatOneTest extends FolderFixture {
    @BeforeEach
    void loadCastle() {
        loop.scenes()
                .load(SceneFiles.onClassPath("format-1").registerPackage(GAME).scene("castle.scene.yaml"));
    }

    @Test
    void hierarchyHasItsInstancesWithTheirRemovalsAndAdditions() {
        assertThat(loop.scenes().active().name()).isEqualTo("castle");
        assertThat(paths())
                .containsExactly(
                        "Castle",
                        "Castle/Gate",
                        "Castle/Dungeon",
                        "Sentry",
                        "Sentry/Pike",
                        "Sentry/Pike/Banner",
                        "Captain",
                        "Captain/Spear",
                        "Captain/Shield",
                        "Captain/Plume",
                        "Barracks");
        assertThat(at("Sentry").getComponents(Collider.class)).isEmpty();
        assertThat(at("Sentry").tag()).isEqualTo("Enemy");
        assertThat(at("Sentry").layer()).isEqualTo(8);
        assertThat(at("Castle/Dungeon").activeSelf()).isFalse();
    }

    @Test
    void posesAndShapesAreAsWritten() {
        assertThat(at("Castle/Gate")
                        .transform()
                        .position()
                        .minus(new Vector3(14, 0, 0))
                        .magnitude())
                .isLessThan(1e-5f);
        assertThat(at("Captain").transform().localRotation().y()).isCloseTo(0.6f, within(1e-6f));
        assertThat(at("Captain/Spear").transform().localScale()).isEqualTo(new Vector3(1, 2, 1));
        assertThat(at("Castle").transform().localBounds())
                .isEqualTo(new Bounds(new Vector3(0, 2, 0), new Vector3(8, 4, 8)));
        assertThat(at("Castle").getComponents(BoxCollider.class))
                .extracting(BoxCollider::size, Collider::center, Collider::isStatic, Collider::isEnabled)
                .containsExactly(
                        tuple(new Vector3(8, 4, 8), Vector3.ZERO, true, true),
                        tuple(Vector3.ONE, new Vector3(0, 1, 0), false, false));
        assertThat(at("Captain", CapsuleCollider.class))
                .extracting(CapsuleCollider::height, CapsuleCollider::direction)
                .containsExactly(1.8f, Axis.Z);
    }

    @Test
    void settingsReachTheLoop() {
        assertThat(loop.time().fixedDeltaTime()).isEqualTo(0.01f);
        assertThat(loop.time().maximumDeltaTime()).isEqualTo(0.25);
        assertThat(loop.layers().name(9)).isEqualTo("Pickups");
        assertThat(Physics.of(loop).isLayerCollisionIgnored(9, 8)).isTrue();
        assertThat(Physics.of(loop).isLayerCollisionIgnored(8, 8)).isFalse();
    }

    @Test
    void referencesAreInPlaceBeforeAwake() {
        Spawner spawner = at("Barracks", Spawner.class);
        assertThat(spawner.leader).isSameAs(at("Sentry", Patrol.class));
        assertThat(spawner.home).isSameAs(at("Captain/Plume"));
        assertThat(spawner.zone)
                .isSameAs(at("Castle").getComponents(Collider.class).get(1));
        assertThat(spawner.leader.target).isSameAs(at("Castle/Gate").transform());
        assertThat(at("Captain", Patrol.class).target)
                .isSameAs(at("Captain/Spear").transform());
        assertThat(at("Barracks", Witness.class).speedAtAwake).isEqualTo(2);
    }

    @Test
    void eachInstanceOfAFieldsPrefabPointsIntoItself() {
        GameObject spawned = loop.instantiate(at("Barracks", Spawner.class).prefab);
        Patrol patrol = spawned.requireComponent(Patrol.class);
        assertThat(patrol.laps()).isEqualTo(3);
        assertThat(patrol.target).isSameAs(spawned.transform().find("Spear"));
    }

    @Test
    void everyKindOfFieldHasItsValue() {
        Everything all = at("Barracks", Everything.class);
        assertThat(List.of(all.flag, all.tiny, all.small, all.whole, all.large, all.single, all.precise, all.letter))
                .isEqualTo(List.of(
                        true, (byte) -128, (short) 32767, 16, 9007199254740993L, Float.NEGATIVE_INFINITY, 0.1, 'é'));
        assertThat(all.optional).isZero();
        assertThat(all.text).isEqualTo("城: \"null\"\n");
        assertThat(all.mood).isEqualTo(Everything.Mood.ANGRY);
        assertThat(all.flat).isEqualTo(new Vector2(1, 2));
        assertThat(all.point).isEqualTo(new Vector3(1, 2, 3));
        assertThat(all.turn).isEqualTo(Quaternion.euler(0, 90, 0));
        assertThat(all.box).isEqualTo(new Bounds(Vector3.ZERO, new Vector3(1, 2, 3)));
        assertThat(all.drop)
                .isEqualTo(new Everything.Drop("Key", 0, at("Castle/Gate").transform()));
        assertThat(List.of(all.tree.weight, all.tree.branches.get(0).weight)).containsExactly(7, 1);
        assertThat(all.numbers).containsExactly(3, 1, 2);
        assertThat(all.drops).containsExactly(new Everything.Drop("Coin", 5, null), null);
        assertThat(all.grid).containsExactly(List.of("a", "b"), List.of());
        assertThat(all.moods).containsExactlyInAnyOrder(Everything.Mood.values());
        assertThat(all.weights).isEqualTo(Map.of("near", 0.75f));
        assertThat(all.lairs).isEqualTo(Map.of(Everything.Mood.ANGRY, at("Castle/Dungeon")));
    }
}
