package dev.tickwork.scenes.types;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector2;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Component;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Prefab;
import dev.tickwork.core.Transform;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the shape of a field's declared type. */
final class Shapes {
    private static final Map<Class<?>, Shape> GEOMETRY = Map.of(
            Vector2.class,
            Geometry.VECTOR2,
            Vector3.class,
            Geometry.VECTOR3,
            Quaternion.class,
            Geometry.ROTATION,
            Bounds.class,
            Geometry.BOUNDS);

    /** What stands for an interface: the first of these that implements it. */
    private static final List<Class<?>> CONTAINERS = List.of(
            ArrayList.class, LinkedHashSet.class, TreeSet.class, ArrayDeque.class, LinkedHashMap.class, TreeMap.class);

    private Shapes() {}

    static Shape of(Type declared) {
        Class<?> type = erase(declared);
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        Shape geometry = GEOMETRY.get(type);
        if (geometry != null) {
            return geometry;
        } else if (Primitive.TYPES.contains(boxed)) {
            return new Primitive(boxed, !type.isPrimitive());
        } else if (type.isEnum()) {
            return new Choice(type);
        } else if (type == GameObject.class
                || type == Transform.class
                || type == Prefab.class
                || Component.class.isAssignableFrom(type)) {
            return new Link(type);
        } else if (type.isArray()) {
            return array(declared, type.getComponentType());
        } else if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
            return container(declared, type);
        } else if (isOfTheJdk(type)) {
            return new Opaque(declared);
        } else if (type.isInterface()) {
            return new Link(type);
        }
        return type.isRecord() || Slots.isInstantiable(type) ? new Struct(type) : new Opaque(declared);
    }

    private static Shape array(Type declared, Class<?> itemType) {
        Shape item = of(declared instanceof GenericArrayType generic ? generic.getGenericComponentType() : itemType);
        return item instanceof Opaque
                ? new Opaque(declared)
                : new Many(item, items -> {
                    Object array = Array.newInstance(itemType, items.size());
                    IntStream.range(0, items.size()).forEach(index -> Array.set(array, index, items.get(index)));
                    return array;
                });
    }

    @SuppressWarnings("unchecked") // The container is filled only with values of its declared arguments.
    private static Shape container(Type declared, Class<?> type) {
        Type[] arguments =
                declared instanceof ParameterizedType generic ? generic.getActualTypeArguments() : new Type[0];
        List<Shape> shapes = Arrays.stream(arguments).map(Shapes::of).toList();
        boolean map = Map.class.isAssignableFrom(type);
        if (shapes.size() != (map ? 2 : 1) || shapes.stream().anyMatch(Opaque.class::isInstance)) {
            return new Opaque(declared);
        }
        Supplier<Object> empty = emptyOf(type, erase(arguments[0]));
        if (empty == null || (map && !(shapes.get(0) instanceof Primitive || shapes.get(0) instanceof Choice))) {
            return new Opaque(declared);
        }
        if (map) {
            return new Table(shapes.get(0), shapes.get(1), () -> (Map<@Nullable Object, @Nullable Object>) empty.get());
        }
        return new Many(shapes.get(0), items -> {
            Collection<@Nullable Object> collection = (Collection<@Nullable Object>) empty.get();
            collection.addAll(items);
            return collection;
        });
    }

    private static @Nullable Supplier<Object> emptyOf(Class<?> type, Class<?> firstArgument) {
        if (type == EnumSet.class || type == EnumMap.class) {
            return () -> emptyByEnum(type, firstArgument);
        }
        Class<?> concrete = type.isInterface()
                ? CONTAINERS.stream().filter(type::isAssignableFrom).findFirst().orElse(type)
                : type;
        if (!Slots.isInstantiable(concrete)) {
            return null;
        }
        return () -> {
            try {
                return Slots.constructorOf(concrete).newInstance();
            } catch (ReflectiveOperationException failed) {
                throw new IllegalStateException("Cannot make a " + concrete.getName(), failed);
            }
        };
    }

    @SuppressWarnings("unchecked") // The argument of an EnumSet or EnumMap is an enum.
    private static <E extends Enum<E>> Object emptyByEnum(Class<?> container, Class<?> key) {
        return container == EnumSet.class ? EnumSet.noneOf((Class<E>) key) : new EnumMap<E, Object>((Class<E>) key);
    }

    private static Class<?> erase(Type type) {
        if (type instanceof ParameterizedType generic) {
            return erase(generic.getRawType());
        } else if (type instanceof WildcardType wildcard) {
            return erase(wildcard.getUpperBounds()[0]);
        } else if (type instanceof GenericArrayType array) {
            return erase(array.getGenericComponentType()).arrayType();
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }

    private static boolean isOfTheJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getClassLoader().equals(ClassLoader.getPlatformClassLoader());
    }
}
