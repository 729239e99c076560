package dev.tickwork.inspector.loop;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Shape;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Transform;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.inspector.http.Query;
import dev.tickwork.inspector.view.Mark;
import dev.tickwork.inspector.view.Sketch;
import dev.tickwork.inspector.view.Sketch.Picture;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The map of a loop: the enabled colliders and the bounds of active objects, and a point for one that has neither. */
final class MapReading extends Walk<Picture> {
    private final ObjectIds ids;
    private final Sketch sketch;
    private final String selectedId;
    private final Set<Layer> shown = EnumSet.allOf(Layer.class);
    private final Shape scratch = new Shape();
    private @Nullable GameObject selected;

    MapReading(GameLoop loop, ObjectIds ids, Query query) {
        super(loop);
        this.ids = ids;
        sketch = new Sketch(query);
        selectedId = query.text("selected");
        Set<String> hidden = query.words("hide");
        shown.removeIf(layer -> hidden.contains(layer.name()));
    }

    @Override
    void begin() {
        selected = ids.find(selectedId);
    }

    @Override
    boolean visit(GameObject object, int depth) {
        if (!object.activeInHierarchy()) {
            return false;
        }
        Transform transform = object.transform();
        boolean hasShape = !transform.localBounds().isEmpty();
        if (hasShape && offer(object, Layer.BOUNDS, transform.worldBounds())) {
            add(object, Layer.BOUNDS, Footprint.ofBounds(transform));
        }
        for (int index = 0; index < object.componentCount(); index++) {
            if (object.componentAt(index) instanceof Collider collider && collider.isEnabled()) {
                hasShape = true;
                Layer layer = Layer.of(collider);
                if (offer(object, layer, collider.toShape(scratch).bounds())) {
                    add(object, layer, Footprint.of(collider));
                }
            }
        }
        if (!hasShape) {
            Vector3 position = transform.position();
            if (offer(object, Layer.POINT, position, Vector3.ZERO)) {
                add(object, Layer.POINT, new Footprint(position, 0, List.of()));
            }
        }
        return true;
    }

    @Override
    Picture finish() {
        return sketch.finish();
    }

    private boolean offer(GameObject object, Layer layer, Bounds bounds) {
        return offer(object, layer, bounds.center(), bounds.extents());
    }

    private boolean offer(GameObject object, Layer layer, Vector3 center, Vector3 extents) {
        boolean isSelected = object == selected;
        return (isSelected || shown.contains(layer))
                && sketch.offer(center.x(), center.z(), extents.x(), extents.z(), layer.colour, isSelected);
    }

    private void add(GameObject object, Layer layer, Footprint footprint) {
        Vector3 center = footprint.center();
        sketch.add(new Mark(
                ids.of(object),
                object.name(),
                layer.colour,
                center.x(),
                center.z(),
                footprint.radius(),
                footprint.groundAxes()));
    }

    /** The page's legend has the same names and colour numbers. */
    private enum Layer {
        MOVING(0),
        STATIC(1),
        TRIGGER(2),
        BOUNDS(3),
        POINT(4);

        final int colour;

        Layer(int colour) {
            this.colour = colour;
        }

        static Layer of(Collider collider) {
            if (collider.isTrigger()) {
                return TRIGGER;
            }
            return collider.isStatic() ? STATIC : MOVING;
        }
    }
}
