package dev.tickwork.examples.arena.rules;

import dev.tickwork.core.collision.Physics;

/** The collision layers, and which of them meet. */
final class Layer {
    static final int WALLS = 1;
    static final int PLAYER = 2;
    static final int ENEMIES = 3;
    static final int PLAYER_SHOTS = 4;
    static final int ENEMY_SHOTS = 5;
    static final int PICKUPS = 6;

    private Layer() {}

    static int mask(int layer) {
        return 1 << layer;
    }

    static void configure(Physics physics) {
        for (int first = WALLS; first <= PICKUPS; first++) {
            for (int second = first; second <= PICKUPS; second++) {
                physics.ignoreLayerCollision(first, second, true);
            }
        }
        physics.ignoreLayerCollision(PLAYER, ENEMIES, false);
        physics.ignoreLayerCollision(PLAYER, ENEMY_SHOTS, false);
        physics.ignoreLayerCollision(PLAYER, PICKUPS, false);
        physics.ignoreLayerCollision(PLAYER_SHOTS, ENEMIES, false);
        physics.ignoreLayerCollision(PLAYER_SHOTS, WALLS, false);
        physics.ignoreLayerCollision(ENEMY_SHOTS, WALLS, false);
    }
}
