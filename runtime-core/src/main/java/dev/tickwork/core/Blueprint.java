package dev.tickwork.core;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constructor and serialized fields of a component class, looked up once per JVM. */
final class Blueprint {
    private static final ClassValue<Blueprint> BLUEPRINTS = new ClassValue<>() {
        @Override
        protected Blueprint computeValue(Class<?> type) {
            return new Blueprint(type);
        }
    };

    private final @Nullable Constructor<?> constructor;
    private final List<Field> fields = new ArrayList<>();

    private Blueprint(Class<?> type) {
        constructor = Arrays.stream(type.getDeclaredConstructors())
                .filter(each -> each.getParameterCount() == 0)
                .findAny()
                .orElse(null);
        if (constructor != null) {
            constructor.setAccessible(true);
        }
        for (Class<?> level = type; level != Component.class; level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                if (isSerialized(field)) {
                    field.setAccessible(true);
                    fields.add(field);
                }
            }
        }
    }

    static Blueprint of(Component component) {
        try {
            return BLUEPRINTS.get(component.getClass());
        } catch (InaccessibleObjectException closed) {
            throw refusal(
                    component,
                    "its package is not open. Add 'opens "
                            + component.getClass().getPackageName() + " to dev.tickwork.core;' to its module",
                    closed);
        }
    }

    Component construct(Component original) {
        if (constructor == null) {
            throw refusal(
                    original,
                    original.getClass().getName() + " has no no-argument constructor. Add one (it may be"
                            + " private, and the class must not be inner or anonymous), or use a Prefab",
                    null);
        }
        try {
            return (Component) constructor.newInstance();
        } catch (ReflectiveOperationException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw refusal(original, "its constructor threw " + failed.getCause(), failed.getCause());
        }
    }

    void copyFields(Component original, Object copy, ValueCopier values, ValueCopier.Round round) {
        for (Field field : fields) {
            try {
                Object value = field.get(original);
                if (ValueCopier.Round.of(value) == round) {
                    field.set(copy, values.copy(value));
                }
            } catch (ReflectiveOperationException | IllegalArgumentException failed) {
                throw refusal(
                        original,
                        "field '" + field.getName()
                                + "' cannot be copied. Make it transient, or give it a plainer type",
                        failed);
            }
        }
    }

    private static boolean isSerialized(Field field) {
        int modifiers = field.getModifiers();
        return !Modifier.isStatic(modifiers)
                && !Modifier.isTransient(modifiers)
                && (Modifier.isPublic(modifiers) || field.isAnnotationPresent(SerializeField.class));
    }

    private static IllegalArgumentException refusal(Component component, String reason, @Nullable Throwable cause) {
        return new IllegalArgumentException("Cannot clone " + component + ": " + reason + ".", cause);
    }
}
