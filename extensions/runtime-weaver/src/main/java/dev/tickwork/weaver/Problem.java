package dev.tickwork.weaver;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Something to tell the user about a method.
 *
 * @param line the source line, or 0 if the class file has none
 */
record Problem(Kind kind, String method, int line, String message) {
    enum Kind {
        WARNING,
        ERROR,
        /** An error about a method reference, which may be further down than the line that a class file gives. */
        REFERENCE
    }

    static Problem reference(MethodNode method, AbstractInsnNode at, String message) {
        return new Problem(Kind.REFERENCE, method.name, lineOf(at), message);
    }

    static Problem error(MethodNode method, AbstractInsnNode at, String message) {
        return new Problem(Kind.ERROR, method.name, lineOf(at), message);
    }

    static Problem warning(MethodNode method, AbstractInsnNode at, String message) {
        return new Problem(Kind.WARNING, method.name, lineOf(at), message);
    }

    static Problem ofClass(String message) {
        return new Problem(Kind.ERROR, "", 0, message);
    }

    static int lineOf(AbstractInsnNode instruction) {
        for (AbstractInsnNode node = instruction; node != null; node = node.getPrevious()) {
            if (node instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 0;
    }

    boolean isError() {
        return kind != Kind.WARNING;
    }

    /** In the form that compilers print and editors link. */
    String format(String file) {
        String place = line > 0 ? ":" + line : method.isEmpty() ? "" : ", in " + method;
        return file + place + (isError() ? ": error: " : ": warning: ") + message;
    }
}
