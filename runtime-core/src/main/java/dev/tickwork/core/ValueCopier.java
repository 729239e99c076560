package dev.tickwork.core;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Copies one field's value for a clone. Arrays, collections and maps are copied at any depth, and records are rebuilt
 * if they hold something that was. Whatever was cloned is swapped for its copy. Anything else is shared.
 */
final class ValueCopier {
    private final IdentityHashMap<Object, Object> copies;

    /** A set or map may sort or hash the copied components by their fields, so the simplest fields are copied first. */
    enum Round {
        PLAIN,
        COMPOSITE,
        KEYED;

        static Round of(@Nullable Object value) {
            if (value instanceof Map<?, ?> || (value instanceof Collection<?> && !(value instanceof List<?>))) {
                return KEYED;
            }
            boolean composite = value instanceof Record
                    || value instanceof List<?>
                    || value instanceof Object[]
                    || value instanceof Optional<?>;
            return composite ? COMPOSITE : PLAIN;
        }
    }

    ValueCopier(IdentityHashMap<Object, Object> copies) {
        this.copies = copies;
    }

    @Nullable
    Object copy(@Nullable Object value) throws ReflectiveOperationException {
        Object known = value == null ? null : copies.get(value);
        if (value == null || known != null) {
            return known;
        }
        if (value instanceof Component) {
            return value;
        }
        if (value.getClass().isArray()) {
            return copyArray(value);
        }
        if (value instanceof Collection<?> collection) {
            return copyCollection(collection);
        }
        if (value instanceof Map<?, ?> map) {
            return copyMap(map);
        }
        if (value instanceof Optional<?> option) {
            return Optional.ofNullable(copy(option.orElse(null)));
        }
        return value instanceof Record ? copyRecord(value) : value;
    }

    private Object copyArray(Object array) throws ReflectiveOperationException {
        int length = Array.getLength(array);
        Object copy = Array.newInstance(array.getClass().getComponentType(), length);
        copies.put(array, copy);
        if (array instanceof Object[] elements) {
            for (int index = 0; index < length; index++) {
                Array.set(copy, index, copy(elements[index]));
            }
        } else {
            System.arraycopy(array, 0, copy, 0, length);
        }
        return copy;
    }

    @SuppressWarnings("unchecked") // It is filled with copies of the original's own elements.
    private Object copyCollection(Collection<?> collection) throws ReflectiveOperationException {
        Collection<@Nullable Object> copy = (Collection<@Nullable Object>) emptyLike(collection);
        copies.put(collection, copy);
        copy.clear();
        for (Object element : collection) {
            copy.add(copy(element));
        }
        return copy;
    }

    @SuppressWarnings("unchecked") // It is filled with copies of the original's own entries.
    private Object copyMap(Map<?, ?> map) throws ReflectiveOperationException {
        Map<@Nullable Object, @Nullable Object> copy = (Map<@Nullable Object, @Nullable Object>) emptyLike(map);
        copies.put(map, copy);
        copy.clear();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            copy.put(copy(entry.getKey()), copy(entry.getValue()));
        }
        return copy;
    }

    /** A container of the same class and ordering if one can be made, and otherwise the nearest ordinary one. */
    private static Object emptyLike(Object container) throws ReflectiveOperationException {
        if (container instanceof EnumSet<?> set) {
            return set.clone();
        }
        if (container instanceof EnumMap<?, ?> map) {
            return map.clone();
        }
        if (container instanceof SortedSet<?> set && set.comparator() != null) {
            return new TreeSet<>(set.comparator());
        }
        if (container instanceof SortedMap<?, ?> map && map.comparator() != null) {
            return new TreeMap<>(map.comparator());
        }
        if (container instanceof PriorityQueue<?> queue) {
            return new PriorityQueue<>(queue.comparator());
        }
        for (Constructor<?> constructor : container.getClass().getConstructors()) {
            if (constructor.getParameterCount() == 0 && constructor.trySetAccessible()) {
                return constructor.newInstance();
            }
        }
        if (container instanceof Map<?, ?>) {
            return container instanceof SortedMap<?, ?> ? new TreeMap<>() : new LinkedHashMap<>();
        }
        if (container instanceof Set<?>) {
            return container instanceof SortedSet<?> ? new TreeSet<>() : new LinkedHashSet<>();
        }
        return new ArrayList<>();
    }

    private Object copyRecord(Object value) throws ReflectiveOperationException {
        RecordComponent[] parts = value.getClass().getRecordComponents();
        Class<?>[] types = Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Constructor<?> canonical = value.getClass().getDeclaredConstructor(types);
        if (Arrays.stream(types).allMatch(Class::isPrimitive) || !canonical.trySetAccessible()) {
            return value;
        }
        @Nullable Object[] arguments = new Object[parts.length];
        boolean changed = false;
        for (int index = 0; index < parts.length; index++) {
            Method accessor = parts[index].getAccessor();
            accessor.setAccessible(true);
            Object part = accessor.invoke(value);
            arguments[index] = copy(part);
            changed |= arguments[index] != part;
        }
        return changed ? canonical.newInstance(arguments) : value;
    }
}
