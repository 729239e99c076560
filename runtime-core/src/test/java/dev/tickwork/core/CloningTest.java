package dev.tickwork.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CloningTest extends LoopFixture {
    record Aim(Transform target, int priority) {}

    static final class Turret extends Behaviour {
        public int ammo;
        public transient int heat;
        public int[] pattern;
        public List<List<Transform>> groups;
        public Map<String, GameObject> byName;
        public Aim aim;
        public GameObject outsider;

        @SerializeField
        private String callSign;

        int hidden;
        int ammoAtAwake;

        @Override
        protected void awake() {
            ammoAtAwake = ammo;
        }
    }

    static final class Fussy extends Behaviour {
        final int size;

        Fussy(int size) {
            this.size = size;
        }
    }

    @Test
    void cloneCopiesSerializedFieldsBeforeAwakeAndRepointsReferences() {
        GameObject original = loop.createObject("Turret");
        GameObject barrel = original.createChild("Barrel");
        Turret turret = original.addComponent(new Turret());
        turret.ammo = 7;
        turret.heat = 3;
        turret.hidden = 4;
        turret.callSign = "one";
        turret.pattern = new int[] {1, 2};
        turret.groups = List.of(List.of(barrel.transform()));
        turret.byName = Map.of("barrel", barrel);
        turret.aim = new Aim(barrel.transform(), 2);
        turret.outsider = loop.createObject("Outsider");

        GameObject clone = loop.instantiate(original);

        Turret copy = clone.getComponent(Turret.class);
        Transform newBarrel = clone.transform().find("Barrel");
        assertThat(clone.name()).isEqualTo("Turret(Clone)");
        assertThat(List.of(copy.ammoAtAwake, copy.heat, copy.hidden, copy.callSign))
                .isEqualTo(List.of(7, 0, 0, "one"));
        assertThat(copy.pattern).containsExactly(1, 2).isNotSameAs(turret.pattern);
        assertThat(copy.groups).isEqualTo(List.of(List.of(newBarrel)));
        assertThat(copy.byName).isEqualTo(Map.of("barrel", newBarrel.gameObject()));
        assertThat(copy.aim).isEqualTo(new Aim(newBarrel, 2));
        assertThat(copy.outsider).isSameAs(turret.outsider);
    }

    @Test
    void cloneKeepsTagLayerAndSwitches() {
        GameObject original = loop.createObject("a");
        original.setTag("Enemy");
        original.setLayer(9);
        original.addComponent(new Turret()).setEnabled(false);
        original.setActive(false);
        GameObject clone = loop.instantiate(original);
        assertThat(List.of(
                        clone.tag(),
                        clone.layer(),
                        clone.activeSelf(),
                        clone.getComponent(Turret.class).isEnabled()))
                .isEqualTo(List.of("Enemy", 9, false, false));
    }

    @Test
    void cloneUnderAParentKeepsItsLocalPoseAndWithoutOneItsWorldPose() {
        GameObject parent = loop.createObject("parent");
        parent.transform().setPosition(10, 0, 0);
        GameObject original = parent.createChild("child");
        original.transform().setLocalPosition(1, 0, 0);
        assertThat(loop.instantiate(original).transform().position()).isEqualTo(new Vector3(11, 0, 0));
        assertThat(loop.instantiate(original, original.transform()).transform().position())
                .isEqualTo(new Vector3(12, 0, 0));
        assertThat(original.transform().child(0).childCount()).isZero();
    }

    @Test
    void classWithoutANoArgumentConstructorIsRefusedAndNothingIsMade() {
        GameObject original = loop.createObject("a");
        original.createChild("b").addComponent(new Fussy(1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> loop.instantiate(original))
                .withMessageContainingAll("Fussy on 'a/b'", "no-argument constructor");
        assertThat(loop.rootObjects()).containsExactly(original);
    }

    @Test
    void givenPoseIsInPlaceBeforeAwake() {
        Vector3 place = new Vector3(1, 2, 3);
        Quaternion turn = Quaternion.euler(0, 180, 0);
        List<Vector3> seen = new ArrayList<>();
        Prefab prefab = Prefab.of(
                "Seer",
                root -> root.addComponent(
                        probe("a").once("awake", () -> seen.add(root.transform().position()))));
        assertThat(loop.instantiate(prefab, place, turn).transform().rotation()).isEqualTo(turn);
        assertThat(seen).containsExactly(place);
        assertThat(loop.instantiate(loop.createObject("Plain"), place, turn)
                        .transform()
                        .position())
                .isEqualTo(place);
    }

    @Test
    void cloneThatBecomesARootKeepsItsWorldScaleWhereverItIsPut() {
        GameObject child = loop.createObject("Giant").createChild("Hat");
        child.parent().transform().setLocalScale(2, 2, 2);
        assertThat(List.of(loop.instantiate(child), loop.instantiate(child, Vector3.UP, Quaternion.IDENTITY)))
                .extracting(copy -> copy.transform().localScale())
                .containsOnly(new Vector3(2, 2, 2));
    }
}
