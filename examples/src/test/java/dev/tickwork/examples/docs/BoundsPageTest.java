package dev.tickwork.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.MoveTracker;
import dev.tickwork.bounds.Pose;
import dev.tickwork.bounds.Probe;
import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Ray;
import dev.tickwork.bounds.Shape;
import dev.tickwork.bounds.SpatialIndex;
import dev.tickwork.bounds.Vector3;
import org.junit.jupiter.api.Test;

/** The code of the page on transforms and bounds. */
class BoundsPageTest {
    @Test
    void hierarchy() {
        Pose ship = new Pose("Ship");
        Pose turret = new Pose("Turret");
        turret.setParent(ship);
        turret.setLocalPosition(0, 1, 2);

        ship.setPosition(10, 0, 0);
        ship.rotate(0, 90, 0);
        Vector3 muzzle = turret.position().plus(turret.forward().times(3)); // (15, 1, 0)

        assertThat(muzzle.distance(new Vector3(15, 1, 0))).isLessThan(1e-5f);
    }

    @Test
    void bounds() {
        Pose door = new Pose("Door"); // its pivot is the foot of the hinge
        door.setLocalBounds(new Bounds(new Vector3(0.5f, 1, 0), new Vector3(1, 2, 0.1f)));
        door.rotate(0, 90, 0);

        Vector3 alongTheWorld = door.worldBounds().size(); // (0.1, 2, 1)
        Vector3 alongTheDoor = door.orientedBounds().size(); // (1, 2, 0.1)
        boolean inside = door.containsPoint(new Vector3(0, 1, -0.9f)); // true

        assertThat(alongTheWorld.distance(new Vector3(0.1f, 2, 1))).isLessThan(1e-5f);
        assertThat(alongTheDoor).isEqualTo(new Vector3(1, 2, 0.1f));
        assertThat(inside).isTrue();
    }

    @Test
    void renderer() {
        Pose ship = new Pose("Ship");
        float[] matrices = new float[16];
        MoveTracker<Pose> moved = new MoveTracker<>();
        moved.watch(ship, ship);

        ship.setPosition(1, 2, 3);

        for (Pose pose = moved.poll(); pose != null; pose = moved.poll()) {
            pose.localToWorldMatrix().toArray(matrices, 0);
        }

        assertThat(matrices).endsWith(1, 2, 3, 1);
    }

    @Test
    void index() {
        SpatialIndex<String> index = new SpatialIndex<>();
        index.add(
                "wall",
                new Shape().setBoxByExtents(new Vector3(0, 0, 9), new Vector3(5, 2, 1), Quaternion.IDENTITY),
                1);
        Shape ball = new Shape().setSphere(new Vector3(3, 0, 0), 1);
        SpatialIndex.Entry entry = index.add("ball", ball, 1);

        ball.setSphere(new Vector3(0, 0, 4), 1);
        entry.update();

        Probe probe = new Probe().setRay(new Ray(Vector3.ZERO, Vector3.FORWARD), 100);
        String first = index.nearest(probe, -1); // "ball", and probe.distance() is 3

        assertThat(first).isEqualTo("ball");
        assertThat(probe.distance()).isEqualTo(3);
    }
}
