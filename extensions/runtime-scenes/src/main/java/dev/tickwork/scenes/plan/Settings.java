package dev.tickwork.scenes.plan;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.Layers;
import dev.tickwork.core.collision.Physics;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.text.Node;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a scene asks of the loop. Whatever is null or absent stays as the loop has it.
 *
 * @param ignoredPairs the whole layer matrix, as the pairs that do not collide
 */
public record Settings(
        @Nullable Double fixedDeltaTime,
        @Nullable Double maximumDeltaTime,
        Map<Integer, String> layers,
        @Nullable List<Pair> ignoredPairs,
        Map<Class<? extends Behaviour>, Integer> executionOrders) {
    public static final Settings NONE = new Settings(null, null, Map.of(), null, Map.of());

    /** Two layers. */
    public record Pair(int first, int second) {}

    /** Refuses now, by the loop's own rule, a fixed step that it would refuse later. */
    public static double checkFixedDeltaTime(double seconds, Location where) {
        return check(seconds, where, () -> GameLoop.builder().fixedDeltaTime(seconds));
    }

    public static double checkMaximumDeltaTime(double seconds, Location where) {
        return check(seconds, where, () -> GameLoop.builder().maximumDeltaTime(seconds));
    }

    public static Pair pairOf(Layer first, Layer second, Map<Integer, String> layers) {
        return new Pair(first.resolve(layers, null), second.resolve(layers, null));
    }

    /** A layer by its name here if that reads back as it, and otherwise by its number. */
    public Node write(int layer) {
        String name = layers.get(layer);
        if (name == null || name.matches("-?[0-9]*") || Collections.frequency(layers.values(), name) > 1) {
            return Node.Scalar.plain(Integer.toString(layer));
        }
        return Node.Scalar.string(name);
    }

    void applyTo(GameLoop loop) {
        if (fixedDeltaTime != null) {
            loop.time().setFixedDeltaTime(fixedDeltaTime);
        }
        if (maximumDeltaTime != null) {
            loop.time().setMaximumDeltaTime(maximumDeltaTime);
        }
        layers.forEach(loop.layers()::setName);
        executionOrders.forEach(loop::setExecutionOrder);
        if (ignoredPairs != null) {
            Physics physics = Physics.of(loop);
            Set<Pair> ignored = Set.copyOf(ignoredPairs);
            for (int first = 0; first < Layers.COUNT; first++) {
                for (int second = first; second < Layers.COUNT; second++) {
                    physics.ignoreLayerCollision(
                            first,
                            second,
                            ignored.contains(new Pair(first, second)) || ignored.contains(new Pair(second, first)));
                }
            }
        }
    }

    private static double check(double seconds, Location where, Runnable trial) {
        try {
            trial.run();
            return seconds;
        } catch (IllegalArgumentException refused) {
            throw where.error(String.valueOf(refused.getMessage()), refused);
        }
    }
}
