package dev.tickwork.examples.arena.rules;

/** The kinds of thing that can be seen, with the radius that each is drawn and hit at. */
public enum Look {
    PLAYER(0.5f),
    BULLET(0.22f),
    ORB(0.2f),
    CHASER(0.55f),
    MITE(0.34f),
    LANCER(0.6f),
    GUNNER(0.7f),
    SPLITTER(1),
    WARDEN(1.9f),
    REPAIR(0.8f),
    SPREAD(0.8f),
    NOVA(0.8f);

    private final float radius;

    Look(float radius) {
        this.radius = radius;
    }

    public float radius() {
        return radius;
    }
}
