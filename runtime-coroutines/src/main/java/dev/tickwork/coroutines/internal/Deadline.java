package dev.tickwork.coroutines.internal;

/** One owner's place in a {@link DeadlineQueue}. It can be queued again and again, in one queue at a time. */
public final class Deadline<T> {
    static final int NOT_QUEUED = -1;

    final T owner;
    long order;
    int index = NOT_QUEUED;

    public Deadline(T owner) {
        this.owner = owner;
    }
}
