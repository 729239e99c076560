package dev.tickwork.scenes.types;

import static dev.tickwork.scenes.text.Words.quote;
import static java.util.Objects.requireNonNullElse;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.Component;
import dev.tickwork.core.SerializeField;
import dev.tickwork.scenes.report.SceneFileException;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.text.Node;
import dev.tickwork.scenes.text.Words;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reflection on users' classes, done once per class. */
final class Slots {
    private static final ClassValue<Map<String, Slot>> SLOTS = new ClassValue<>() {
        @Override
        protected Map<String, Slot> computeValue(Class<?> type) {
            return Collections.unmodifiableMap(collect(type));
        }
    };

    private static final ClassValue<Optional<Constructor<?>>> CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Optional<Constructor<?>> computeValue(Class<?> type) {
            Class<?>[] parameters = Arrays.stream(type.isRecord() ? type.getRecordComponents() : new RecordComponent[0])
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            return Arrays.stream(type.getDeclaredConstructors())
                    .filter(each -> Arrays.equals(each.getParameterTypes(), parameters))
                    .findFirst();
        }
    };

    private Slots() {}

    /** A record's components, or a class's public and {@link SerializeField} fields, those of superclasses first. */
    static Map<String, Slot> of(Class<?> type) {
        return SLOTS.get(type);
    }

    static boolean isInstantiable(Class<?> type) {
        return !Modifier.isAbstract(type.getModifiers())
                && CONSTRUCTORS.get(type).isPresent();
    }

    static Constructor<?> constructorOf(Class<?> type) throws IllegalAccessException {
        Constructor<?> constructor = CONSTRUCTORS.get(type).orElseThrow();
        if (!constructor.trySetAccessible()) {
            throw new IllegalAccessException(closed(type));
        }
        return constructor;
    }

    /** The slot that an entry of a file names. */
    static Slot find(Class<?> type, Map<String, Slot> slots, Map.Entry<String, Node> entry, String file) {
        String name = entry.getKey();
        Slot slot = slots.get(name);
        if (slot != null) {
            return slot;
        }
        boolean unstored = !BuiltIns.has(type)
                && levelsOf(type).stream()
                        .flatMap(level -> Arrays.stream(level.getDeclaredFields()))
                        .anyMatch(field -> field.getName().equals(name));
        throw entry.getValue()
                .error(
                        file,
                        unstored
                                ? "the field " + quote(name) + " of " + type.getSimpleName()
                                        + " is not stored. It must be public or @SerializeField, and neither static nor transient."
                                : Words.noField(type.getSimpleName(), name, slots.keySet()));
    }

    static SceneFileException refusal(Class<?> type, ReflectiveOperationException failed, Location where) {
        if (failed.getCause() instanceof Error error) {
            throw error;
        }
        Throwable cause = requireNonNullElse(failed.getCause(), failed);
        return where.error("cannot make a " + type.getSimpleName() + ": " + Words.printable(cause.toString()), cause);
    }

    private static Map<String, Slot> collect(Class<?> type) {
        Map<String, Slot> slots = new LinkedHashMap<>();
        for (Class<?> level : levelsOf(type)) {
            for (Field field : level.getDeclaredFields()) {
                int modifiers = field.getModifiers();
                boolean asked = type.isRecord() || field.isAnnotationPresent(SerializeField.class);
                if (!Modifier.isStatic(modifiers)
                        && !Modifier.isTransient(modifiers)
                        && (asked || Modifier.isPublic(modifiers))) {
                    slots.put(field.getName(), slotOf(field, asked));
                }
            }
        }
        return slots;
    }

    private static Deque<Class<?>> levelsOf(Class<?> type) {
        Deque<Class<?>> levels = new ArrayDeque<>();
        for (Class<?> level = type;
                level != null && level != Behaviour.class && level != Component.class;
                level = level.getSuperclass()) {
            levels.addFirst(level);
        }
        return levels;
    }

    private static Slot slotOf(Field field, boolean asked) {
        Shape shape = Shapes.of(field.getGenericType());
        field.trySetAccessible();
        return new Slot(
                field.getName(),
                shape,
                asked || !(shape instanceof Opaque),
                owner -> {
                    try {
                        return field.get(owner);
                    } catch (IllegalAccessException denied) {
                        throw new Shape.Unstorable(closed(field.getDeclaringClass()));
                    }
                },
                (owner, value) -> {
                    try {
                        field.set(owner, value);
                    } catch (IllegalAccessException denied) {
                        throw new IllegalArgumentException(closed(field.getDeclaringClass()), denied);
                    }
                });
    }

    private static String closed(Class<?> type) {
        return "its package is not open. Add 'opens " + type.getPackageName()
                + " to dev.tickwork.scenes;' to its module";
    }
}
