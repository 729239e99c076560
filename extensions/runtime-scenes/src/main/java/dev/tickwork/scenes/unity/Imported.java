package dev.tickwork.scenes.unity;

import dev.tickwork.core.Prefab;
import dev.tickwork.scenes.plan.Plan;
import dev.tickwork.scenes.report.ImportReport;
import dev.tickwork.scenes.types.Registry;
import java.util.List;

/**
 * A scene or prefab that has been read.
 *
 * @param prefabs the prefabs that its fields point to, directly or through each other, in the order found
 * @param classes the component classes that it uses, by the names that Tickwork's format would give them
 */
public record Imported(Plan plan, boolean isPrefab, ImportReport report, List<Linked> prefabs, Registry classes) {
    /** A prefab that a field points to. */
    public record Linked(String file, Prefab prefab, Plan plan) {}
}
