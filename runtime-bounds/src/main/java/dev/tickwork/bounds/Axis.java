package dev.tickwork.bounds;

/** One of the three axes of a space. */
public enum Axis {
    X,
    Y,
    Z
}
