package dev.tickwork.core;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gives each behaviour class its own copy of {@link DispatchLoops}, once per JVM.
 *
 * <p>The JIT inlines a virtual call only if that call site has seen one or two classes. A loop shared by all classes
 * sees them all; a hidden class defined from the same bytes has its own profile and sees one.
 */
final class Dispatches {
    private static final Logger LOG = LoggerFactory.getLogger(GameLoop.class);

    private static final ClassValue<Dispatch> COPIES = new ClassValue<>() {
        @Override
        protected Dispatch computeValue(Class<?> type) {
            return copyOrShare(type, () -> DispatchLoops.class.getResourceAsStream("DispatchLoops.class"));
        }
    };

    private Dispatches() {}

    static Dispatch of(Class<? extends Component> type) {
        return COPIES.get(type);
    }

    /** Falls back to the shared loops where class files cannot be read or defined, as in a native image. */
    static Dispatch copyOrShare(Class<?> type, Supplier<@Nullable InputStream> template) {
        try (InputStream bytes = template.get()) {
            if (bytes == null) {
                throw new IOException("The class file of DispatchLoops is not a resource here");
            }
            Class<?> copy = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(bytes.readAllBytes(), type, true)
                    .lookupClass();
            return (Dispatch) copy.getDeclaredConstructor().newInstance();
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
            LOG.debug("Behaviour classes share one dispatch loop, which is slower", unavailable);
            return new DispatchLoops();
        }
    }
}
