package dev.tickwork.weaver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.tickwork.coroutines.Routine;
import dev.tickwork.weaver.Trace.Mishap;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Runs a body woven and straight through, and requires the same trace: undisturbed, with a failure at each suspension,
 * and stopped at each.
 */
record Comparison(Map<String, byte[]> plain, Map<String, byte[]> woven) {
    /** The names of a class's cases, which are its public methods without parameters that return a routine. */
    List<String> cases(String className) throws ClassNotFoundException {
        return Stream.of(Classes.loader(woven).loadClass(className).getMethods())
                .filter(method -> method.getReturnType() == Routine.class && method.getParameterCount() == 0)
                .map(Method::getName)
                .sorted()
                .toList();
    }

    /** Compares the named cases of a class, and gives the number of suspensions in their undisturbed runs. */
    int compare(String className, List<String> cases) throws ReflectiveOperationException {
        Class<?> straight = Classes.loader(straightened()).loadClass(className);
        Class<?> suspending = Classes.loader(woven).loadClass(className);
        int total = 0;
        for (String name : cases) {
            Method expected = straight.getMethod(name);
            Method actual = suspending.getMethod(name);
            int suspensions = compare(expected, actual, Mishap.NONE, 0);
            // Every suspension of a short run, and a spread of a long one's.
            for (int at = 0; at < suspensions; at += 1 + suspensions / 40) {
                compare(expected, actual, Mishap.FAILURE, at);
                compare(expected, actual, Mishap.STOP, at);
            }
            total += suspensions;
        }
        return total;
    }

    private static int compare(Method straight, Method woven, Mishap mishap, int at) throws IllegalAccessException {
        Trace expected = run(straight, mishap, at);
        Trace actual = run(woven, mishap, at);
        assertThat(actual.lines)
                .as("%s with %s at suspension %d", woven.getName(), mishap, at)
                .isEqualTo(expected.lines);
        return actual.suspensions;
    }

    private static Trace run(Method method, Mishap mishap, int at) throws IllegalAccessException {
        Trace trace = new Trace(mishap, at);
        Throwable thrown;
        try {
            Routine routine = (Routine) method.invoke(null);
            thrown = catchThrowable(() -> drive(routine, trace));
        } catch (InvocationTargetException wrapped) {
            thrown = wrapped.getCause();
        }
        if (thrown instanceof LinkageError broken) {
            throw broken;
        }
        // How a stop that goes wrong is reported is tested apart.
        trace.lines.add(trace.isStopped() ? "stopped" : "ended with " + thrown);
        return trace;
    }

    private static void drive(Routine routine, Trace trace) throws Exception {
        try {
            while (!trace.isStopped() && routine.hasNext()) {
                Object yielded = routine.next();
                try {
                    if (yielded instanceof Routine child) {
                        drive(child, trace);
                    } else {
                        trace.suspend(yielded instanceof CompletionStage<?> ? "await" : "yield " + yielded);
                    }
                } catch (RuntimeException failure) {
                    if (trace.isStopped() || !routine.offerFailure(failure)) {
                        throw failure;
                    }
                }
            }
        } finally {
            if (routine instanceof AutoCloseable closeable) {
                closeable.close();
            }
        }
    }

    /** The plain classes, with each marker pointed at its namesake in {@link Trace}. */
    private Map<String, byte[]> straightened() {
        Map<String, byte[]> classes = new HashMap<>();
        plain.forEach((name, bytes) -> {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, 0);
            for (MethodNode method : type.methods) {
                for (AbstractInsnNode instruction : method.instructions) {
                    if (Marker.calledBy(instruction) != null && instruction instanceof MethodInsnNode call) {
                        call.owner = Type.getInternalName(Trace.class);
                        call.name = "straight" + Character.toUpperCase(call.name.charAt(0)) + call.name.substring(1);
                    }
                }
            }
            ClassWriter writer = new ClassWriter(0);
            type.accept(writer);
            classes.put(name, writer.toByteArray());
        });
        return classes;
    }
}
