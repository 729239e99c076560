package dev.tickwork.scenes.unity;

import dev.tickwork.scenes.asset.Pointer;
import dev.tickwork.scenes.text.Location;
import org.jspecify.annotations.Nullable;

/**
 * One override of one value.
 *
 * @param ids the ids of the file that it is written in, to which its reference belongs
 * @param home its target's position in that file's layout
 */
record Modification(
        String path,
        String value,
        Pointer reference,
        Location where,
        IdTable ids,
        int home,
        @Nullable Modification earlier) {}
