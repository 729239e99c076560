/**
 * The frame. A {@link dev.tickwork.core.GameLoop} holds {@link dev.tickwork.core.GameObject}s and calls their
 * {@link dev.tickwork.core.Behaviour}s in the order of {@link dev.tickwork.core.Phase}. To read the source, begin with
 * {@code Frame}, then {@code Lifecycle} and {@code Pass}.
 */
@NullMarked
package dev.tickwork.core;

import org.jspecify.annotations.NullMarked;
