package dev.tickwork.weaver;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Weaves routines while javac compiles them. Put this jar first on the processor path: javac asks no further processor
 * once others have claimed every annotation. This one claims none and generates no files.
 */
public final class WeaverProcessor extends AbstractProcessor {
    /** How many objects an IDE or build tool may have put between us and javac's own environment. */
    private static final int MAXIMUM_WRAPPERS = 5;

    /** Called by the compiler. */
    public WeaverProcessor() {}

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
        super.init(environment);
        ProcessingEnvironment javac = unwrap(environment, MAXIMUM_WRAPPERS);
        if (javac != null) {
            WeavingListener.attachTo(javac);
        } else {
            String message = "This compiler is not javac, so routines are not woven as they compile. Run with"
                    + " -javaagent:runtime-weaver.jar, or weave the output with java -jar runtime-weaver.jar FOLDER.";
            environment.getMessager().printMessage(Diagnostic.Kind.WARNING, message);
        }
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        return false;
    }

    /** Looks through proxies and delegating wrappers. The JDK's own objects are closed to it and end the search. */
    private static @Nullable ProcessingEnvironment unwrap(@Nullable Object wrapper, int depth) {
        if (wrapper instanceof ProcessingEnvironment environment && isJavac(environment)) {
            return environment;
        }
        if (wrapper == null || depth == 0) {
            return null;
        }
        if (Proxy.isProxyClass(wrapper.getClass())) {
            return unwrap(Proxy.getInvocationHandler(wrapper), depth - 1);
        }
        for (Class<?> type = wrapper.getClass();
                !type.getModule().isNamed() && !type.isArray();
                type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                ProcessingEnvironment found = unwrap(valueOf(field, wrapper), depth - 1);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private static boolean isJavac(ProcessingEnvironment environment) {
        return "jdk.compiler".equals(environment.getClass().getModule().getName());
    }

    private static @Nullable Object valueOf(Field field, Object owner) {
        try {
            boolean isStatic = java.lang.reflect.Modifier.isStatic(field.getModifiers());
            return !isStatic && field.trySetAccessible() ? field.get(owner) : null;
        } catch (IllegalAccessException closed) {
            return null;
        }
    }
}
