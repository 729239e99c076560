package dev.tickwork.core.collision;

import dev.tickwork.bounds.MoveTracker;
import dev.tickwork.bounds.Shape;
import dev.tickwork.bounds.SpatialIndex;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A collider from one enabling to the next disabling, as the collision world last saw it. */
final class Body {
    static final Comparator<Body> BY_AGE = Comparator.comparingLong(body -> body.serial);

    // A group is a sum of these, and has an index of its own.
    static final int TRIGGER = 1;
    static final int STATIC = 2;
    static final int GROUPS = 4;

    static final int NOT_QUEUED = -1;

    final Collider collider;
    final Shape shape;
    final MoveTracker<Body>.Watch watch;

    /** Counts enablings. Results are ordered by it, so they do not depend on the form of any tree. */
    final long serial;

    /** Null while it has no place. */
    SpatialIndex.@Nullable Entry entry;

    @Nullable
    Pair firstPair;

    int group;
    int layer;

    /** Its place among the bodies that the next detection looks at. */
    int queueSlot = NOT_QUEUED;

    /** Which bodies it may pair with has to be found again. */
    boolean needsPartners;

    /** Its object may have new listeners. */
    boolean needsListeners;

    /** How far away the query in hand found it. */
    float distance;

    /** Equal to the number of a search for partners if it is one already. */
    long seenBy;

    Body(Collider collider, Shape shape, long serial, MoveTracker<Body> moves) {
        this.collider = collider;
        this.shape = shape;
        this.serial = serial;
        this.layer = collider.gameObject().layer();
        this.watch = moves.watch(collider.transform(), this);
    }

    /** Its entry, once it has been placed. */
    SpatialIndex.Entry entry() {
        return Objects.requireNonNull(entry);
    }

    static int groupOf(Collider collider) {
        return (collider.isTrigger() ? TRIGGER : 0) | (collider.isStatic() ? STATIC : 0);
    }

    /** At least one is a trigger, and not both are static. */
    static boolean groupsReport(int a, int b) {
        return ((a | b) & TRIGGER) != 0 && (a & b & STATIC) == 0;
    }
}
