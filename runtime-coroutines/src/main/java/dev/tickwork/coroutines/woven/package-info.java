/**
 * What woven code links against. The weaver writes the calls; there is nothing here to call by hand. Classes woven by
 * one release run on every later one, so the public signatures of this package never change.
 */
@NullMarked
package dev.tickwork.coroutines.woven;

import org.jspecify.annotations.NullMarked;
