package dev.tickwork.examples.arena.rules;

import dev.tickwork.bounds.Mathf;
import dev.tickwork.core.Behaviour;

/** An explosion, with perhaps a word over it. It is only an age: the view works out every spark from that. */
public final class Burst extends Behaviour {
    private final Look look;
    private final float radius;
    private final String label;
    private double bornAt;

    Burst(Look look, float radius) {
        this(look, radius, "");
    }

    Burst(Look look, float radius, String label) {
        this.look = look;
        this.radius = radius;
        this.label = label;
    }

    @Override
    protected void awake() {
        bornAt = time().time();
        gameObject().destroy(seconds());
    }

    public Look look() {
        return look;
    }

    public float radius() {
        return radius;
    }

    public String label() {
        return label;
    }

    /** From 0 when it goes off to 1 when it is gone. */
    public float age() {
        return Mathf.clamp01((float) (time().time() - bornAt) / seconds());
    }

    private float seconds() {
        return 0.5f * Mathf.sqrt(radius);
    }
}
