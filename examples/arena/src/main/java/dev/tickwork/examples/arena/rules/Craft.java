package dev.tickwork.examples.arena.rules;

import dev.tickwork.core.collision.Collider;

/** The parts that the player's ship and every enemy have. */
record Craft(Sprite sprite, Collider collider, Mover mover) {}
