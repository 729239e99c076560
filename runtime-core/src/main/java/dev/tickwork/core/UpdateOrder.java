package dev.tickwork.core;

/** How a pass orders behaviours of equal {@link ExecutionOrder}. Both ways are deterministic. */
public enum UpdateOrder {
    /** Classes in the order each was first enabled, then instances in the order of enabling. Several times faster. */
    BY_CLASS,
    /** The order of enabling alone, as Unity does in practice. */
    ENABLE_ORDER
}
