/** A bounded load test on loopback: a crowd of moving clients, served by a Tickwork world and by KryoNet relays. */
@NullMarked
package dev.tickwork.bench.net;

import org.jspecify.annotations.NullMarked;
