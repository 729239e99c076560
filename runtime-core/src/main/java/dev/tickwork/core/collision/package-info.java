/**
 * What touches what: colliders, trigger callbacks and queries. Nothing here pushes or bounces; a physics engine that
 * does belongs in {@link dev.tickwork.core.Phase#PHYSICS}. It joins the frame through the loop's public hooks alone, so a
 * loop without colliders pays nothing.
 */
package dev.tickwork.core.collision;
