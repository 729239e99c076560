package dev.tickwork.weaver;

import dev.tickwork.coroutines.Routine;
import dev.tickwork.weaver.Trace.Mishap;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A woven class whose static methods a test can call by name. */
record Scripts(Class<?> type) {
    static Scripts weave(Path folder, String members) throws IOException, ClassNotFoundException {
        return new Scripts(
                new Sources(folder).type("Script", members).woven("-g").load("Script"));
    }

    /** Begins a new trace, and gives its lines. */
    static List<String> newLog() {
        return new Trace(Mishap.NONE, 0).lines;
    }

    Routine call(String name, Object... arguments) throws ReflectiveOperationException {
        Method method = Stream.of(type.getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .findAny()
                .orElseThrow();
        method.setAccessible(true);
        return (Routine) method.invoke(null, arguments);
    }
}
