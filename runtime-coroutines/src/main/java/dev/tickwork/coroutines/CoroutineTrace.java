package dev.tickwork.coroutines;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Added to a coroutine's exception as suppressed: its stack trace lists the routines that were waiting. */
final class CoroutineTrace extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MAXIMUM_LINES = 64;

    private CoroutineTrace(List<StackTraceElement> lines) {
        super("the routines waiting on it, innermost first");
        setStackTrace(lines.toArray(StackTraceElement[]::new));
    }

    /** Records who waits in and on {@code coroutine}, skipping its innermost {@code skipped} routines. */
    static void attach(Throwable cause, Coroutine coroutine, int skipped) {
        if (Arrays.stream(cause.getSuppressed()).anyMatch(CoroutineTrace.class::isInstance)) {
            return;
        }
        List<StackTraceElement> lines = new ArrayList<>();
        Deque<Coroutine> open = new ArrayDeque<>(List.of(coroutine));
        int skip = skipped;
        while (!open.isEmpty() && lines.size() < MAXIMUM_LINES) {
            Coroutine next = open.remove();
            next.routines().skip(skip).limit(MAXIMUM_LINES - lines.size()).forEach(each -> lines.add(locate(each)));
            next.addDependentsTo(open);
            skip = 0;
        }
        if (!lines.isEmpty()) {
            cause.addSuppressed(new CoroutineTrace(lines));
        }
    }

    static StackTraceElement locate(Iterator<?> iterator) {
        StackTraceElement location = iterator instanceof Routine routine ? routine.location() : null;
        return location != null
                ? location
                : new StackTraceElement(iterator.getClass().getName(), "next", null, -1);
    }
}
