package dev.tickwork.examples.arena.view;

import dev.tickwork.bounds.Mathf;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.examples.arena.rules.Burst;
import dev.tickwork.examples.arena.rules.Level;
import java.util.List;

/** Draws the walls, and a grid that is lit by the ship and ripples under explosions. */
final class Floor {
    private static final int COLUMNS = 2 * Level.HALF_WIDTH + 1;
    private static final int ROWS = 2 * Level.HALF_HEIGHT + 1;
    private static final float PILLAR_RADIUS = Level.PILLAR_SIDE / Mathf.sqrt(2);
    private static final int BOLD_EVERY = 5;
    private static final float LAMP_RADIUS = 11;
    private static final float RIPPLE_WIDTH = 1.8f;

    private final Neon neon;
    private final Vector3[][] knots = new Vector3[COLUMNS][ROWS];

    Floor(Neon neon) {
        this.neon = neon;
    }

    void draw(Vector3 lamp, List<Burst> bursts) {
        List<Burst> rippling =
                bursts.stream().filter(burst -> burst.radius() > 1).toList();
        for (int column = 0; column < COLUMNS; column++) {
            for (int row = 0; row < ROWS; row++) {
                Vector3 rest = new Vector3(column - Level.HALF_WIDTH, row - Level.HALF_HEIGHT, 0);
                boolean pinned = column == 0 || row == 0 || column == COLUMNS - 1 || row == ROWS - 1;
                Vector3 shift = pinned ? Vector3.ZERO : ripple(rest, rippling);
                Vector3 knot = rest.plus(shift);
                knots[column][row] = knot;

                float lit = Mathf.clamp01(1 - rest.distance(lamp) / LAMP_RADIUS);
                float brightness = 0.26f + 0.5f * lit * lit + 1.1f * shift.magnitude();
                if (column > 0) {
                    thread(knots[column - 1][row], knot, brightness, row - Level.HALF_HEIGHT);
                }
                if (row > 0) {
                    thread(knots[column][row - 1], knot, brightness, column - Level.HALF_WIDTH);
                }
            }
        }
        drawWalls();
    }

    private void thread(Vector3 from, Vector3 to, float brightness, int linesFromCenter) {
        float emphasis = linesFromCenter % BOLD_EVERY == 0 ? 0.16f : 0;
        neon.pen(Palette.GRID, brightness + emphasis, 0.022f).setGlow(0);
        neon.line(from, to);
    }

    private static Vector3 ripple(Vector3 knot, List<Burst> bursts) {
        Vector3 shift = Vector3.ZERO;
        for (Burst burst : bursts) {
            Vector3 outward = knot.minus(burst.transform().position());
            float nearness = 1 - Math.abs(outward.magnitude() - Bursts.front(burst)) / RIPPLE_WIDTH;
            if (nearness > 0) {
                shift = shift.plus(outward.normalized().times(0.55f * nearness * (1 - burst.age())));
            }
        }
        return shift.clampMagnitude(0.7f);
    }

    private void drawWalls() {
        neon.pen(Palette.WALL, 1, 0.08f)
                .outline(List.of(knots[0][0], knots[COLUMNS - 1][0], knots[COLUMNS - 1][ROWS - 1], knots[0][ROWS - 1]));
        for (Vector3 pillar : Level.PILLARS) {
            List<Vector3> corners = Outline.SQUARE.at(pillar, Vector3.RIGHT, PILLAR_RADIUS);
            neon.pen(Palette.GRID, 0.36f, 1).fill(pillar, corners);
            neon.pen(Palette.WALL, 1, 0.055f).outline(corners);
            neon.pen(Palette.WALL, 0.6f, 0.03f).outline(Outline.SQUARE.at(pillar, Vector3.RIGHT, PILLAR_RADIUS / 2));
        }
    }
}
