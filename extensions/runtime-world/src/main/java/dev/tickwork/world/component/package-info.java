/** What generated code stands on: the types of components and commands, and the handles through which they are used. */
package dev.tickwork.world.component;
