package dev.tickwork.examples.arena.rules;

/** What a pickup gives, and how long it then takes to come back. */
enum Power {
    REPAIR(Look.REPAIR, 25),
    SPREAD(Look.SPREAD, 18),
    NOVA(Look.NOVA, 25);

    private final Look look;
    private final double respawnSeconds;

    Power(Look look, double respawnSeconds) {
        this.look = look;
        this.respawnSeconds = respawnSeconds;
    }

    Look look() {
        return look;
    }

    double respawnSeconds() {
        return respawnSeconds;
    }
}
