package dev.tickwork.examples.arena.view;

import com.badlogic.gdx.graphics.Color;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.SeededRandom;
import dev.tickwork.coroutines.Easing;
import dev.tickwork.examples.arena.rules.Burst;
import dev.tickwork.examples.arena.rules.Heading;

/** Draws an explosion from its age alone, so it freezes in a pause and slows in slow motion with no work here. */
final class Bursts {
    private static final float SPARKS_PER_UNIT = 14;

    private final Neon neon;
    private final Lettering lettering;

    /** The view's own numbers. Drawing from the loop's would make the game depend on whether it is being watched. */
    private final SeededRandom random = new SeededRandom(0);

    Bursts(Neon neon, Lettering lettering) {
        this.neon = neon;
        this.lettering = lettering;
    }

    /** How far a burst's front has come. */
    static float front(Burst burst) {
        return burst.radius() * Easing.OUT_CUBIC.apply(burst.age());
    }

    void draw(Burst burst) {
        Vector3 center = burst.transform().position();
        Color color = Palette.of(burst.look());
        float life = 1 - burst.age();
        float front = front(burst);
        neon.pen(color, 0.8f * life * life, 0.03f).arc(center, 0.8f * front, 1);

        random.setSeed(center.hashCode());
        for (int spark = 0; spark < SPARKS_PER_UNIT * burst.radius(); spark++) {
            Vector3 flight = Heading.direction(random.range(0f, 360f)).times(front * random.range(0.3f, 1.3f));
            neon.pen(color, life * random.range(0.9f, 1.8f), 0.028f);
            neon.line(center.plus(flight.times(1 - 0.35f * life)), center.plus(flight));
        }

        Vector3 raised = center.plus(Vector3.UP.times(burst.age()));
        lettering.write(burst.label(), raised, 0.36f, Lettering.Align.CENTER, Color.WHITE, 2 * life);
    }
}
