package dev.tickwork.examples.healthpack;

import dev.tickwork.core.Behaviour;
import java.util.function.Consumer;

/** Stands in for a mesh: it says when it would be drawn. */
final class PackModel extends Behaviour {
    private final Consumer<String> screen;

    PackModel(Consumer<String> screen) {
        this.screen = screen;
    }

    @Override
    protected void onEnable() {
        screen.accept("the pack appears");
    }

    @Override
    protected void onDisable() {
        screen.accept("the pack vanishes");
    }
}
