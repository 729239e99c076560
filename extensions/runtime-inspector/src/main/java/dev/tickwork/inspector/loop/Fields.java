package dev.tickwork.inspector.loop;

import dev.tickwork.core.GameLoop;
import dev.tickwork.core.SerializeField;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The instance fields of a class that are worth showing, inherited ones first, looked up once per JVM. */
final class Fields {
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            if (isPlatform(type)) {
                return List.of();
            }
            List<Field> fields = new ArrayList<>(of(type.getSuperclass()));
            Arrays.stream(type.getDeclaredFields()).filter(Fields::isShown).forEach(fields::add);
            return List.copyOf(fields);
        }
    };

    private Fields() {}

    static List<Field> of(Class<?> type) {
        return FIELDS.get(type);
    }

    /** Whether the class is the JDK's. */
    static boolean isPlatform(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
    }

    /** Of the engine's own classes only the settings are shown, not the bookkeeping. */
    private static boolean isShown(Field field) {
        String home = field.getDeclaringClass().getPackageName() + ".";
        boolean isEngine = home.startsWith(GameLoop.class.getPackageName() + ".");
        return !Modifier.isStatic(field.getModifiers())
                && !field.isSynthetic()
                && (!isEngine || field.isAnnotationPresent(SerializeField.class));
    }
}
