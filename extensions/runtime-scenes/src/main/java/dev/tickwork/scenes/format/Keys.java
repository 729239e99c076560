package dev.tickwork.scenes.format;

import java.util.regex.Pattern;

/** The words of the format, and the rules by which objects and components get their keys. */
public final class Keys {
    public static final int VERSION = 1;

    public static final String FORMAT = "tickwork";
    public static final String SETTINGS = "settings";
    public static final String OBJECTS = "objects";
    public static final String ROOT = "root";
    public static final String NAME = "name";
    public static final String ID = "id";
    public static final String PREFAB = "prefab";
    public static final String ACTIVE = "active";
    public static final String TAG = "tag";
    public static final String LAYER = "layer";
    public static final String POSITION = "position";
    public static final String ROTATION = "rotation";
    public static final String SCALE = "scale";
    public static final String BOUNDS = "bounds";
    public static final String COMPONENTS = "components";
    public static final String OVERRIDES = "overrides";
    public static final String CHILDREN = "children";
    public static final String REMOVED = "removed";

    /** The address of a prefab's root. */
    public static final String SELF = ".";

    private static final Pattern NUMBERED = Pattern.compile("(.*)#([1-9][0-9]{0,5})");

    private Keys() {}

    /** The key of an object that has no id, unless another would have the same. */
    public static String label(String name) {
        return name.isEmpty() || name.equals(SELF)
                ? "_"
                : name.replace('/', '_').replace(':', '_').replace('#', '_');
    }

    public static String numbered(String className, int ordinal) {
        return ordinal == 1 ? className : className + "#" + ordinal;
    }

    static String classNameOf(String componentKey) {
        return componentKey.indexOf('#') < 0
                ? componentKey
                : NUMBERED.matcher(componentKey).replaceFirst("$1");
    }

    static int ordinalOf(String componentKey) {
        int length = classNameOf(componentKey).length();
        return length == componentKey.length() ? 1 : Integer.parseInt(componentKey.substring(length + 1));
    }
}
