package dev.tickwork.world.generated;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Entity;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Makes values of generated types by reflection, with numbers of every length. */
record RandomValues(Random random) {
    private static final int DEEPEST = 3;

    Object of(Type type, int depth) throws ReflectiveOperationException {
        if (type instanceof ParameterizedType generic) {
            return container(generic, depth);
        }
        Class<?> plain = (Class<?>) type;
        long number = random.nextLong() >> random.nextInt(Long.SIZE);
        if (plain == boolean.class || plain == Boolean.class) {
            return random.nextBoolean();
        } else if (plain == int.class || plain == Integer.class) {
            return (int) number;
        } else if (plain == long.class || plain == Long.class) {
            return number;
        } else if (plain == float.class || plain == Float.class) {
            return Float.intBitsToFloat((int) number);
        } else if (plain == double.class || plain == Double.class) {
            return Double.longBitsToDouble(number);
        } else if (plain == String.class) {
            return "a\0é😀".repeat(random.nextInt(3) * 10);
        } else if (plain == Bytes.class) {
            return Bytes.copyOf(BigInteger.valueOf(number).toByteArray());
        } else if (plain == Entity.class) {
            return new Entity(Map.of(1 + random.nextInt(5000), Bytes.ofUtf8("data")));
        } else if (plain.isEnum()) {
            return plain.getEnumConstants()[random.nextInt(plain.getEnumConstants().length)];
        }
        List<Object> parts = new ArrayList<>();
        for (RecordComponent part : plain.getRecordComponents()) {
            parts.add(of(part.getGenericType(), depth + 1));
        }
        return plain.getConstructors()[0].newInstance(parts.toArray());
    }

    private Object container(ParameterizedType type, int depth) throws ReflectiveOperationException {
        Type[] arguments = type.getActualTypeArguments();
        Map<Object, Object> entries = new LinkedHashMap<>();
        for (int left = depth > DEEPEST ? 0 : random.nextInt(3); left > 0; left--) {
            entries.put(of(arguments[0], depth), arguments.length == 2 ? of(arguments[1], depth) : "");
        }
        if (type.getRawType().equals(Optional.class)) {
            return entries.keySet().stream().findFirst();
        }
        return arguments.length == 2 ? entries : List.copyOf(entries.keySet());
    }
}
