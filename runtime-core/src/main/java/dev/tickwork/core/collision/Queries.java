package dev.tickwork.core.collision;

import dev.tickwork.bounds.Probe;
import dev.tickwork.bounds.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the search that {@link #probe} or {@link #volume} has been set to over the indexes, and orders what it finds. */
final class Queries {
    private static final Comparator<Body> BY_DISTANCE =
            (a, b) -> a.distance != b.distance ? Float.compare(a.distance, b.distance) : Body.BY_AGE.compare(a, b);

    final Probe probe = new Probe();
    final Shape volume = new Shape();

    private final CollisionWorld world;
    private final int skippedGroups;
    private final List<Body> found = new ArrayList<>();
    private final Consumer<Body> collect = found::add;
    private final Consumer<Body> collectHit = this::collectHit;
    private final Consumer<Body> keepNearest = this::keepNearest;
    private @Nullable Body nearest;
    private @Nullable RaycastHit nearestHit;

    Queries(CollisionWorld world, boolean hitTriggers) {
        this.world = world;
        this.skippedGroups = hitTriggers ? 0 : Body.TRIGGER;
    }

    boolean nearest(int mask, RaycastHit hit) {
        hit.clear();
        nearestHit = hit;
        search(mask, keepNearest);
        boolean any = nearest != null;
        nearest = null;
        nearestHit = null;
        return any;
    }

    @Nullable
    RaycastHit nearest(int mask) {
        RaycastHit hit = new RaycastHit();
        return nearest(mask, hit) ? hit : null;
    }

    int all(int mask, RaycastHit[] hits) {
        Objects.requireNonNull(hits, "hits");
        search(mask, collectHit);
        return report(hits);
    }

    List<RaycastHit> all(int mask) {
        search(mask, collectHit);
        RaycastHit[] hits = new RaycastHit[found.size()];
        report(hits);
        return List.of(hits);
    }

    int overlap(int mask, List<? super Collider> results) {
        results.clear();
        world.catchUp();
        try {
            for (int group = 0; group < Body.GROUPS; group++) {
                if ((group & skippedGroups) == 0) {
                    world.indexes.get(group).overlap(volume, mask, collect);
                }
            }
            InPlaceSort.sort(found, 0, Body.BY_AGE);
            for (int index = 0; index < found.size(); index++) {
                results.add(found.get(index).collider);
            }
            return found.size();
        } finally {
            found.clear();
        }
    }

    List<Collider> overlap(int mask) {
        List<Collider> results = new ArrayList<>();
        overlap(mask, results);
        return Collections.unmodifiableList(results);
    }

    // Scenery comes first, since a wall that shortens the probe spares searching what is behind it.
    private void search(int mask, Consumer<Body> visitor) {
        world.catchUp();
        for (int group = Body.GROUPS - 1; group >= 0; group--) {
            if ((group & skippedGroups) == 0) {
                world.indexes.get(group).probe(probe, mask, visitor);
            }
        }
    }

    private int report(RaycastHit[] hits) {
        InPlaceSort.sort(found, 0, BY_DISTANCE);
        int count = Math.min(found.size(), hits.length);
        for (int index = 0; index < count; index++) {
            if (hits[index] == null) {
                hits[index] = new RaycastHit();
            }
            // Only the distance was kept, so the hit is worked out again.
            probe.hits(found.get(index).shape);
            hits[index].set(found.get(index).collider, probe);
        }
        found.clear();
        return count;
    }

    private void collectHit(Body body) {
        body.distance = probe.distance();
        found.add(body);
    }

    private void keepNearest(Body body) {
        body.distance = probe.distance();
        if (nearestHit != null && (nearest == null || BY_DISTANCE.compare(body, nearest) < 0)) {
            nearest = body;
            nearestHit.set(body.collider, probe);
            probe.shortenToHit();
        }
    }
}
