package dev.tickwork.bounds;

import static dev.tickwork.bounds.Near.assertNear;
import static dev.tickwork.bounds.Near.joml;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.joml.Intersectiond;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector2d;
import org.joml.Vector3d;

@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class MathAgainstJomlTest {
    @Property(seed = "1")
    void vectorOperationsAgree(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Vector3 a = dice.vector(10);
        Vector3 b = dice.vector(10);
        Vector3 normal = dice.direction();
        float t = dice.between(0, 1);
        assertNear(a.plus(b.times(t)), joml(a).fma(t, joml(b)), 1e-5);
        assertNear(a.cross(b), joml(a).cross(joml(b)), 1e-4);
        assertNear(a.dot(b), joml(a).dot(joml(b)), 1e-4);
        assertNear(a.distance(b), joml(a).distance(joml(b)), 1e-5);
        assertNear(a.normalized(), joml(a).normalize(), 1e-6);
        assertNear(a.angle(b), Math.toDegrees(joml(a).angle(joml(b))), 1e-4);
        assertNear(a.lerp(b, t), joml(a).lerp(joml(b), t), 1e-5);
        assertNear(a.reflect(normal), joml(a).reflect(joml(normal)), 1e-4);
        assertNear(a.projectOnPlane(normal), joml(a).fma(-joml(a).dot(joml(normal)), joml(normal)), 1e-4);
        Vector2d flat = new Vector2d(a.x(), a.y());
        assertNear(a.xy().signedAngle(b.xy()), Math.toDegrees(flat.angle(new Vector2d(b.x(), b.y()))), 1e-4);
        assertNear(a.xy().distance(b.xy()), flat.distance(b.x(), b.y()), 1e-5);
    }

    @Property(seed = "2")
    void eulerTurnsAboutZThenXThenY(@ForAll long seed) {
        Vector3 angles = new Dice(seed).vector(1_000);
        Quaterniond expected = new Quaterniond()
                .rotateY(Math.toRadians(angles.y()))
                .rotateX(Math.toRadians(angles.x()))
                .rotateZ(Math.toRadians(angles.z()));
        assertNear(Quaternion.euler(angles), expected, 1e-6);
        assertNear(Quaternion.euler(Quaternion.euler(angles).eulerAngles()), expected, 1e-5);
    }

    @Property(seed = "3")
    void rotationOperationsAgree(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Quaternion a = dice.rotation();
        Quaternion b = Quaternion.euler(dice.vector(180));
        Vector3 vector = dice.vector(10);
        float t = dice.between(0, 1);
        assertNear(a.times(b), joml(a).mul(joml(b)), 1e-6);
        assertNear(a.inverse(), joml(a).invert(), 1e-6);
        assertNear(a.times(vector), joml(a).transform(joml(vector)), 1e-5);
        assertNear(a.slerp(b, t), joml(a).slerp(joml(b), t), 1e-5);
        assertNear(a.lerp(b, t), joml(a).nlerp(joml(b), t), 1e-5);
        assertNear(
                Quaternion.angleAxis(360 * t, vector), new Quaterniond().fromAxisAngleDeg(joml(vector), 360 * t), 1e-6);
        assertNear(Quaternion.angleAxis(b.angle(), b.axis()), b, 1e-6);
    }

    @Property(seed = "4")
    void aimingRotationsAgree(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Vector3 forward = dice.vector(10);
        Vector3 up = dice.vector(10);
        Vector3d z = joml(forward).normalize();
        Vector3d x = joml(up).cross(z).normalize();
        Matrix3d axes = new Matrix3d(x, z.cross(x, new Vector3d()), z);
        assertNear(Quaternion.lookRotation(forward, up), axes.getNormalizedRotation(new Quaterniond()), 1e-5);
        assertNear(Quaternion.fromToRotation(forward, up), new Quaterniond().rotationTo(z, joml(up)), 1e-5);
    }

    @Property(seed = "5")
    void skewedAndMirroredMatricesAgree(@ForAll long seed) {
        Dice dice = new Dice(seed);
        AffineMatrix matrix = AffineMatrix.IDENTITY;
        Matrix4d expected = new Matrix4d();
        for (int level = 0; level < 3; level++) {
            Vector3 position = dice.vector(5);
            Quaternion rotation = dice.rotation();
            Vector3 scale = dice.scale();
            matrix = matrix.times(AffineMatrix.trs(position, rotation, scale));
            expected.mul(joml(position, rotation, scale));
        }
        assertNear(matrix, expected, 1e-4f);
        assertNear(matrix.inverse(), expected.invert(new Matrix4d()), 1e-4f);
        assertNear(matrix.determinant(), expected.determinant(), 1e-4);

        Bounds bounds = new Bounds(dice.vector(3), dice.vector(3).abs());
        Vector3d min = new Vector3d();
        Vector3d max = new Vector3d();
        expected.transformAab(joml(bounds.min()), joml(bounds.max()), min, max);
        assertNear(bounds.transformed(matrix).min(), min, 1e-4);
        assertNear(bounds.transformed(matrix).max(), max, 1e-4);
    }

    @Property(seed = "6")
    void raysMeetBoundsAndPlanesWhereJomlSays(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Ray ray = new Ray(dice.vector(3), dice.vector(1));
        Bounds bounds = new Bounds(dice.vector(1), dice.vector(6).abs());
        Vector2d span = new Vector2d();
        boolean hit = Intersectiond.intersectRayAab(
                joml(ray.origin()), joml(ray.direction()), joml(bounds.min()), joml(bounds.max()), span);
        assertNear(bounds.raycast(ray), hit ? Math.max(0, span.x) : Double.POSITIVE_INFINITY, 1e-4);

        Plane plane = new Plane(dice.vector(1), dice.vector(3));
        Vector3d normal = joml(plane.normal());
        Vector3d onPlane = normal.mul(-plane.distance(), new Vector3d());
        normal.mul(-Math.signum(normal.dot(joml(ray.direction()))));
        double along = Intersectiond.intersectRayPlane(joml(ray.origin()), joml(ray.direction()), onPlane, normal, 0);
        assertNear(plane.raycast(ray), along < 0 ? Double.POSITIVE_INFINITY : along, 1e-3 * Math.max(1, along));
    }
}
