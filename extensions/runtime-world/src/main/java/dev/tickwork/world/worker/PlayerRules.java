package dev.tickwork.world.worker;

import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.component.CommandOptions;
import dev.tickwork.world.internal.Checks;
import java.time.Duration;

/** The settings of the player lifecycle, which {@link Worker.Builder} explains. */
record PlayerRules(EntityId creator, int attempts, Duration pause, Duration heartbeatInterval, int misses) {
    static final PlayerRules DEFAULT =
            new PlayerRules(new EntityId(1), 5, Duration.ofSeconds(2), Duration.ofSeconds(5), 3);

    PlayerRules {
        Checks.between("attempts", attempts, 1, Integer.MAX_VALUE);
        Checks.between("misses", misses, 1, Integer.MAX_VALUE);
        if (pause.isNegative()) {
            throw new IllegalArgumentException("pause must be at least 0, but was " + pause);
        }
        if (heartbeatInterval.compareTo(Duration.ofMillis(1)) < 0
                || heartbeatInterval.compareTo(CommandOptions.LONGEST_TIMEOUT) > 0) {
            throw new IllegalArgumentException("interval must be from 1 ms to 1 hour, but was " + heartbeatInterval);
        }
    }

    PlayerRules withCreator(EntityId entity) {
        return new PlayerRules(entity, attempts, pause, heartbeatInterval, misses);
    }

    PlayerRules withAttempts(int count, Duration between) {
        return new PlayerRules(creator, count, between, heartbeatInterval, misses);
    }

    PlayerRules withHeartbeats(Duration interval, int count) {
        return new PlayerRules(creator, attempts, pause, interval, count);
    }
}
