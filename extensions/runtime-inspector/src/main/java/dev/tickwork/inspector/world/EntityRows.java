package dev.tickwork.inspector.world;

import dev.tickwork.inspector.http.Query;
import dev.tickwork.inspector.view.RowWindow;
import dev.tickwork.inspector.view.RowWindow.Row;
import dev.tickwork.inspector.view.RowWindow.Rows;
import dev.tickwork.inspector.view.Search;
import dev.tickwork.inspector.view.Sketch;
import dev.tickwork.inspector.view.Text;
import dev.tickwork.inspector.world.Palette.Colours;
import dev.tickwork.schema.ComponentDefinition;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.store.Inspection;
import dev.tickwork.world.store.Inspection.EntityState;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** The entities that a search finds, by id. It looks at the world twice, so that the sorting in between holds up no tick. */
final class EntityRows {
    private final RowWindow window;
    private final Choice choice;
    private final String words;
    private final Names names = new Names();

    EntityRows(Query query) {
        window = new RowWindow(query);
        choice = Choice.of(query, "selected");
        words = query.text("search");
    }

    /** The ids of the matches, in any order. */
    LongStream find(Inspection world) {
        Schema schema = world.config().schema();
        Search<EntityState> search = new Search<>(
                words, this::isNamed, Map.of("t:", part -> hasComponent(schema, part), "w:", this::isWrittenBy));
        LongStream.Builder found = LongStream.builder();
        world.forEachEntity(entity -> {
            if (search.matches(entity)) {
                found.add(entity.id());
            }
        });
        return found.build();
    }

    /** Those of the matches that the page has scrolled to. */
    long[] narrow(LongStream found) {
        return found.sorted().filter(id -> window.next(id == choice.entityId())).toArray();
    }

    Rows describe(Inspection world, Palette palette, long[] ids) {
        Colours colours = palette.of(world.workers());
        for (long id : ids) {
            EntityState entity = world.entity(new EntityId(id));
            if (entity != null) {
                String writer = entity.writer(choice.componentId());
                int colour = entity.has(choice.componentId()) ? colours.of(writer) : Sketch.FAINT;
                window.add(new Row(Long.toString(id), names.of(entity), writer == null ? "" : writer, colour));
            }
        }
        return window.finish();
    }

    private Predicate<EntityState> isNamed(String word) {
        long id = Choice.entityIdIn(word);
        return entity -> entity.id() == id || Text.contains(names.typeOf(entity), word);
    }

    private Predicate<EntityState> isWrittenBy(String part) {
        return entity -> {
            String writer = entity.writer(choice.componentId());
            return writer != null && Text.contains(writer, part);
        };
    }

    private static Predicate<EntityState> hasComponent(Schema schema, String part) {
        int[] componentIds = schema.components().stream()
                .filter(component -> Text.contains(component.qualifiedName(), part))
                .mapToInt(ComponentDefinition::id)
                .toArray();
        return entity -> {
            for (int componentId : componentIds) {
                if (entity.has(componentId)) {
                    return true;
                }
            }
            return false;
        };
    }
}
