package dev.tickwork.scenes.format;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.scenes.plan.Layer;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.text.Root;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one file says of one object. What it does not say is null, and comes from the prefab or is the default. */
public final class ObjectSpec {
    final Location where;

    /** Its place among the objects that its file declares; -1 for an override. */
    int index = -1;

    /** What its file's references call it. */
    String key = "";

    @Nullable
    String id;

    @Nullable
    String name;

    @Nullable
    String tag;

    @Nullable
    Layer layer;

    @Nullable
    Boolean active;

    @Nullable
    Vector3 position;

    @Nullable
    Quaternion rotation;

    @Nullable
    Vector3 scale;

    @Nullable
    Bounds bounds;

    List<ComponentSpec> components = List.of();
    List<ObjectSpec> children = List.of();

    @Nullable
    Location prefabWhere;

    @Nullable
    String prefabFile;

    @Nullable
    Document prefab;

    /** Changes to objects inside the prefab, by their address there. */
    Map<String, ObjectSpec> overrides = Map.of();

    boolean removed;

    ObjectSpec(Location where) {
        this.where = where;
    }

    public @Nullable String id() {
        return id;
    }

    public boolean isNamed() {
        return name != null;
    }

    String label() {
        return Keys.label(name != null ? name : prefabFile != null ? Root.stem(prefabFile) : "GameObject");
    }
}
