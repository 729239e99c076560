package dev.tickwork.coroutines;

/** A throwable on its way through waiting coroutines, and whether anyone has been told of it yet. */
final class Failure {
    final Throwable cause;
    boolean reported;

    Failure(Throwable cause) {
        this.cause = cause;
    }
}
