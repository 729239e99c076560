package dev.tickwork.bench.scenes;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.Transform;
import org.jspecify.annotations.Nullable;

/** The script of the generated levels: a number, a string and a reference. */
public final class Sentry extends Behaviour {
    public float speed;
    public String faction = "";
    public @Nullable Transform post;

    @Override
    protected void update() {
        transform().rotate(0, speed, 0);
    }
}
