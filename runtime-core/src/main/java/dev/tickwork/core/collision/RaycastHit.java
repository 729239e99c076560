package dev.tickwork.core.collision;

import dev.tickwork.bounds.Probe;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.GameObject;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where a query met a collider. Give the same one to query after query, and they allocate nothing. */
public final class RaycastHit {
    private static final int NORMAL = 3;

    private final float[] pointAndNormal = new float[2 * NORMAL];
    private @Nullable Collider collider;
    private float distance;

    /** A hit that holds nothing yet, for a query to fill. */
    public RaycastHit() {}

    /**
     * What was hit.
     *
     * @throws IllegalStateException if the last query to use this hit nothing
     */
    public Collider collider() {
        if (collider == null) {
            throw new IllegalStateException("This RaycastHit holds no hit. Check what the query returned first.");
        }
        return collider;
    }

    /** The collider's object. */
    public GameObject gameObject() {
        return collider().gameObject();
    }

    /** The place on the collider, in the world. */
    public Vector3 point() {
        return Vector3.fromArray(pointAndNormal, 0);
    }

    /** The collider's outward unit normal there; zero for the closest point to one that is inside. */
    public Vector3 normal() {
        return Vector3.fromArray(pointAndNormal, NORMAL);
    }

    /** How far the ray or the sphere's centre travelled, or how far away the closest point is. */
    public float distance() {
        return distance;
    }

    @Override
    public String toString() {
        return collider == null
                ? "RaycastHit[nothing]"
                : "RaycastHit[" + collider + " at " + point() + ", distance " + distance + "]";
    }

    void set(Collider struck, Probe probe) {
        collider = struck;
        distance = probe.distance();
        probe.toArray(pointAndNormal, 0);
    }

    void clear() {
        collider = null;
        distance = 0;
        Arrays.fill(pointAndNormal, 0);
    }
}
