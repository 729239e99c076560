package dev.tickwork.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The state that other packages keep per loop, since none may be static. */
final class Extensions {
    private final GameLoop loop;
    private final Map<Class<?>, Object> byType = new LinkedHashMap<>();

    Extensions(GameLoop loop) {
        this.loop = loop;
    }

    <T> T get(Class<T> type, Function<? super GameLoop, ? extends T> create) {
        Object extension = byType.get(requireNonNull(type, "type"));
        if (extension == null) {
            loop.gate.check("extension", loop);
            extension = requireNonNull(create.apply(loop), "create returned null");
            byType.put(type, extension);
        }
        return type.cast(extension);
    }

    void close() {
        List<Object> extensions = new ArrayList<>(byType.values());
        Collections.reverse(extensions);
        for (Object extension : extensions) {
            try {
                if (extension instanceof AutoCloseable closeable) {
                    closeable.close();
                }
            } catch (Throwable thrown) {
                loop.gate.fail(null, Names.of(extension.getClass()) + ".close", thrown);
            }
        }
    }
}
