package dev.tickwork.weaver;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Something to tell the user about a method.
 *
 * @param line the source line, or 0 if the class file has none
 */
record Problem(boolean isError, String method, int line, String message) {
    static Problem error(MethodNode method, AbstractInsnNode at, String message) {
        return new Problem(true, method.name, lineOf(at), message);
    }

    static Problem warning(MethodNode method, AbstractInsnNode at, String message) {
        return new Problem(false, method.name, lineOf(at), message);
    }

    static Problem ofClass(String message) {
        return new Problem(true, "", 0, message);
    }

    static int lineOf(AbstractInsnNode instruction) {
        for (AbstractInsnNode node = instruction; node != null; node = node.getPrevious()) {
            if (node instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 0;
    }

    /** In the form that compilers print and editors link. */
    String format(String file) {
        String place = line > 0 ? ":" + line : method.isEmpty() ? "" : ", in " + method;
        return file + place + (isError ? ": error: " : ": warning: ") + message;
    }
}
