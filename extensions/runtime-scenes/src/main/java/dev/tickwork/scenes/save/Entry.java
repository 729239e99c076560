package dev.tickwork.scenes.save;

import dev.tickwork.core.Component;
import dev.tickwork.core.GameObject;
import dev.tickwork.scenes.format.Keys;
import dev.tickwork.scenes.text.Root;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A live object's place in the file: declared there, or a member of a prefab instance that is. */
final class Entry {
    /** A live component under its key, with its counterpart if it has one in the prefab. */
    record Item(Component component, String key, @Nullable Component base) {}

    final GameObject object;
    final int number;
    final List<Item> components = new ArrayList<>();
    final List<String> removedComponents = new ArrayList<>();

    /** Those that the file declares under it: for a member, the added ones. */
    final List<Entry> children = new ArrayList<>();

    /** The instance that it is the root or a member of. */
    @Nullable
    Instance instance;

    /** Its counterpart in that instance's prefab. */
    @Nullable
    GameObject base;

    /** Its address in the instance; null for the instance's root, and outside instances. */
    @Nullable
    String address;

    @Nullable
    String id;

    /** Whether a file has declared it, with an id or without. */
    boolean known;

    /** False for an instance that takes the name of its prefab's root without saying so. */
    boolean named = true;

    Entry(GameObject object, int number) {
        this.object = object;
        this.number = number;
    }

    /** What it goes by if it has no id. */
    String label() {
        return Keys.label(
                named || instance == null
                        ? object.name()
                        : Root.stem(instance.scope.document().file()));
    }
}
