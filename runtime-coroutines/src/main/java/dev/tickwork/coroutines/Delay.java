package dev.tickwork.coroutines;

/** A wait for a time or a point of the frame, made by {@link Yield}. It is immutable, so any number may share one. */
public sealed interface Delay permits Pause {}
