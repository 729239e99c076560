package dev.tickwork.examples.arena.rules;

import dev.tickwork.bounds.Mathf;
import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector3;

/** Directions in the plane. Everything faces along its own X axis, and degrees count anticlockwise from there. */
public final class Heading {
    private Heading() {}

    public static Vector3 direction(float degrees) {
        return turn(Vector3.RIGHT, degrees);
    }

    public static Vector3 turn(Vector3 direction, float degrees) {
        return Quaternion.euler(0, 0, degrees).times(direction);
    }

    static Quaternion of(Vector3 direction) {
        return Quaternion.euler(0, 0, Mathf.atan2(direction.y(), direction.x()) * Mathf.RAD_TO_DEG);
    }
}
