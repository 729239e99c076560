package dev.tickwork.scenes.save;

import dev.tickwork.core.Scene;
import dev.tickwork.scenes.format.Declared;
import dev.tickwork.scenes.format.Document;
import dev.tickwork.scenes.format.Expansion;
import dev.tickwork.scenes.plan.Built;

/** An untouched instance of a prefab, to compare live ones with. */
record Baseline(Expansion expansion, Built built) {
    static Baseline of(Document prefab, Scene scratch) {
        Expansion expansion = new Expansion(prefab);
        return new Baseline(expansion, expansion.plan().build(scratch));
    }

    Declared root() {
        return (Declared) expansion.plan().roots().get(0);
    }
}
