package dev.tickwork.net.server;

import java.util.Set;

/**
 * Who a socket may join as.
 *
 * @param workerId empty if the world is to choose it
 */
record Grant(String workerType, String workerId, Set<String> attributes) {}
