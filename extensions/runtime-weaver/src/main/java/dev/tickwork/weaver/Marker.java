package dev.tickwork.weaver;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The methods of {@code Yield} that make their caller a routine. */
enum Marker {
    YIELD_RETURN("yieldReturn"),
    AWAIT("await"),
    DONE("done");

    static final String OWNER = "dev/tickwork/coroutines/Yield";

    final String methodName;

    Marker(String methodName) {
        this.methodName = methodName;
    }

    static @Nullable Marker named(String name) {
        for (Marker marker : values()) {
            if (marker.methodName.equals(name)) {
                return marker;
            }
        }
        return null;
    }

    static @Nullable Marker calledBy(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call && call.owner.equals(OWNER) ? named(call.name) : null;
    }

    /** The marker that an instruction makes a method reference to. */
    static @Nullable Marker referencedBy(AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            for (Object argument : dynamic.bsmArgs) {
                if (argument instanceof Handle handle && handle.getOwner().equals(OWNER)) {
                    return named(handle.getName());
                }
            }
        }
        return null;
    }

    static boolean suspends(AbstractInsnNode instruction) {
        Marker marker = calledBy(instruction);
        return marker == YIELD_RETURN || marker == AWAIT;
    }
}
