package dev.tickwork.scenes.plan;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.GameObject;
import java.util.ArrayList;
import java.util.List;

/** One object to be built. It is filled in while reading, and not changed once it is in a {@link Plan}. */
public class Draft {

    public String name = "GameObject";
    public String tag = GameObject.UNTAGGED;
    public Layer layer = Layer.DEFAULT;
    public boolean active = true;
    public Vector3 position = Vector3.ZERO;
    public Quaternion rotation = Quaternion.IDENTITY;
    public Vector3 scale = Vector3.ONE;
    public Bounds bounds = Bounds.EMPTY;
    public final List<Part> parts = new ArrayList<>(0);
    public final List<Draft> children = new ArrayList<>(0);

    /** Taken out of its prefab instance, with its subtree. */
    public boolean removed;

    /** Its place in the plan, or -1 if it is not built. */
    int index = -1;
}
