package dev.tickwork.examples.arena.rules;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Prefab;
import java.util.List;

/** The floor plan: four walls, four pillars and the pickups, about the origin. */
public final class Level {
    public static final int HALF_WIDTH = 21;
    public static final int HALF_HEIGHT = 13;

    public static final float PILLAR_SIDE = 2.4f;

    /** The centres of the pillars, which are squares that stand on a corner. */
    public static final List<Vector3> PILLARS =
            List.of(new Vector3(-10, 5, 0), new Vector3(10, 5, 0), new Vector3(-10, -5, 0), new Vector3(10, -5, 0));

    private static final float WALL_THICKNESS = 6;

    private Level() {}

    static void build(Match match) {
        Prefabs prefabs = match.prefabs();
        Prefab side = prefabs.wall(WALL_THICKNESS, 2 * (HALF_HEIGHT + WALL_THICKNESS));
        Prefab end = prefabs.wall(2 * (HALF_WIDTH + WALL_THICKNESS), WALL_THICKNESS);
        for (int sign : new int[] {-1, 1}) {
            match.spawn(side, Vector3.RIGHT.times(sign * (HALF_WIDTH + WALL_THICKNESS / 2)));
            match.spawn(end, Vector3.UP.times(sign * (HALF_HEIGHT + WALL_THICKNESS / 2)));
        }
        for (Vector3 pillar : PILLARS) {
            match.spawn(prefabs.wall(PILLAR_SIDE, PILLAR_SIDE), pillar, Heading.direction(45));
        }
        match.spawn(prefabs.pickup(Power.SPREAD), new Vector3(-15, 0, 0));
        match.spawn(prefabs.pickup(Power.SPREAD), new Vector3(15, 0, 0));
        match.spawn(prefabs.pickup(Power.REPAIR), new Vector3(0, -8, 0));
        match.spawn(prefabs.pickup(Power.NOVA), new Vector3(0, 8, 0));
    }

    /** The nearest point that is at least {@code margin} inside the outer walls. */
    static Vector3 inside(Vector3 point, float margin) {
        Vector3 corner = new Vector3(HALF_WIDTH - margin, HALF_HEIGHT - margin, 0);
        return point.max(corner.negated()).min(corner);
    }
}
