package dev.tickwork.coroutines;

/** A routine that runs an action and ends. */
final class Call extends Combinator {
    private final Runnable action;

    Call(Runnable action) {
        this.action = action;
    }

    @Override
    Object step() {
        action.run();
        return END;
    }
}
