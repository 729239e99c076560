package dev.tickwork.inspector.world;

import dev.tickwork.inspector.http.Query;
import dev.tickwork.inspector.http.Routes;
import dev.tickwork.inspector.view.Details;
import dev.tickwork.inspector.view.Outline;
import dev.tickwork.inspector.view.RowWindow.Rows;
import dev.tickwork.inspector.view.Sketch.Picture;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.store.Inspectable;
import java.util.Map;
import java.util.Optional;

/** What the page can ask of a world. Routes are called on the server's threads, and read only between ticks. */
public final class WorldRoutes {
    private final Inspectable world;
    private final Passes passes;
    private final Palette palette = new Palette();

    private WorldRoutes(Inspectable world) {
        this.world = world;
        passes = new Passes(world);
    }

    public static Routes of(Inspectable world) {
        WorldRoutes routes = new WorldRoutes(world);
        return new Routes(
                "world.html",
                Map.of("status", routes::status, "rows", routes::rows, "map", routes::map, "details", routes::details),
                Map.of());
    }

    private Overview status(Query query) {
        int componentId = Choice.of(query, "selected").componentId();
        return passes.read(state -> Overview.of(state, palette, componentId));
    }

    private Rows rows(Query query) {
        EntityRows rows = new EntityRows(query);
        long[] ids = rows.narrow(passes.read(rows::find));
        return world.inspect(state -> rows.describe(state, palette, ids));
    }

    private Picture map(Query query) {
        EntityMap map = new EntityMap(query);
        return passes.read(state -> map.draw(state, palette)).finish();
    }

    private Details details(Query query) {
        Choice choice = Choice.of(query, "id");
        if (!choice.workerId().isEmpty()) {
            return world.inspect(state -> WorkerDetails.of(state, choice.workerId()));
        }
        Optional<EntityDetails> copy =
                world.inspect(state -> Optional.ofNullable(state.entity(new EntityId(choice.entityId())))
                        .map(entity -> new EntityDetails(state, palette, entity)));
        return copy.map(entity -> entity.describe(new Outline(query.words("open"))))
                .orElse(Details.GONE);
    }
}
