package dev.tickwork.scenes.format;

import dev.tickwork.scenes.plan.Assignment;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.types.ComponentType;
import java.util.List;

/** What one file says of one component: that it is removed, or these fields. */
record ComponentSpec(
        String key, ComponentType type, int ordinal, boolean removed, List<Assignment> assignments, Location where) {}
