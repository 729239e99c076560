package dev.tickwork.scenes.asset;

/** Unity's numbers for its built-in classes. They are stable where the names are not. */
public final class ClassIds {
    public static final int GAME_OBJECT = 1;
    public static final int TRANSFORM = 4;
    public static final int MESH_FILTER = 33;
    public static final int MESH = 43;
    public static final int RIGIDBODY = 54;
    public static final int MESH_COLLIDER = 64;
    public static final int BOX_COLLIDER = 65;
    public static final int MONO_BEHAVIOUR = 114;
    public static final int SPHERE_COLLIDER = 135;
    public static final int CAPSULE_COLLIDER = 136;
    public static final int SKINNED_MESH_RENDERER = 137;
    public static final int CHARACTER_CONTROLLER = 143;
    public static final int RECT_TRANSFORM = 224;
    public static final int PREFAB_INSTANCE = 1001;
    public static final int ARTICULATION_BODY = 171741748;
    public static final int SCENE_ROOTS = 1660057539;

    private ClassIds() {}

    public static boolean isTransform(int classId) {
        return classId == TRANSFORM || classId == RECT_TRANSFORM;
    }
}
