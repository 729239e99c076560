package dev.tickwork.inspector.world;

import dev.tickwork.inspector.http.Query;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.WireType;
import dev.tickwork.world.standard.Position;

/**
 * What the user has chosen on the page.
 *
 * @param componentId the component whose authority is shown
 * @param entityId the selected entity, or that of none
 * @param workerId the selected worker, or an empty string
 */
record Choice(int componentId, long entityId, String workerId) {
    /** {@code parameter} names the one that holds the selection. */
    static Choice of(Query query, String parameter) {
        String selected = query.text(parameter);
        return new Choice(
                query.text("component").isEmpty() ? Position.ID : query.integer("component", 1, WireType.MAXIMUM_ID),
                entityIdIn(selected),
                selected.startsWith(Names.WORKER) ? selected.substring(Names.WORKER.length()) : "");
    }

    /** The number that the text is, or the id of no entity. */
    static long entityIdIn(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException notANumber) {
            return EntityId.NONE.value();
        }
    }
}
