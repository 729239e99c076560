package dev.tickwork.coroutines;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** Finds waits that could never end because they lead back to the waiter. */
final class Rings {
    private Rings() {}

    static boolean wouldClose(Coroutine waiter, Coroutine awaited) {
        if (waiter == awaited) {
            return true;
        }
        // Each shortcut keeps one way of building a long chain linear: from its far end, or from its near end.
        boolean awaitedWaitsForNobody = awaited.awaited == null && !awaited.running;
        if (awaitedWaitsForNobody || (waiter.waiters().isEmpty() && waiter.fork == null)) {
            return false;
        }
        Set<Coroutine> seen = new HashSet<>();
        Deque<Coroutine> open = new ArrayDeque<>();
        waiter.addDependentsTo(open);
        while (!open.isEmpty()) {
            Coroutine dependent = open.remove();
            if (dependent == awaited) {
                return true;
            }
            if (seen.add(dependent)) {
                dependent.addDependentsTo(open);
            }
        }
        return false;
    }
}
