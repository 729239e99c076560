package dev.tickwork.coroutines;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Branches that run as coroutines of their own on behalf of a parent, which waits for all of them or for the first. */
final class Fork extends AsyncOperation {
    final Coroutine parent;
    private final CoroutineGroup branches;
    private int awaitedEndings;

    Fork(Coroutine parent, int awaitedEndings) {
        this.parent = parent;
        this.branches = parent.scheduler().newGroup(parent.group.owner());
        this.awaitedEndings = awaitedEndings;
    }

    void start(Iterator<?> branch) {
        parent.scheduler().start(branches, branch, this);
    }

    /** Counts one branch's end, and says whether it ends the fork. */
    boolean isDecidedBy(@Nullable Failure failure) {
        return --awaitedEndings == 0 || failure != null;
    }

    List<Coroutine> branches() {
        return branches.coroutines();
    }

    int awaitedEndings() {
        return awaitedEndings;
    }

    void stopBranches() {
        branches.stopAll();
    }
}
