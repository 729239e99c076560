/** Rules and formats that several packages share and users do not see. */
package dev.tickwork.world.internal;
