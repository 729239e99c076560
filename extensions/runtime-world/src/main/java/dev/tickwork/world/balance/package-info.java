/** Divides a world among the workers of one layer. */
package dev.tickwork.world.balance;
