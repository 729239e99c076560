package dev.tickwork.inspector.loop;

import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Scene;
import dev.tickwork.core.Transform;
import dev.tickwork.inspector.http.Query;
import dev.tickwork.inspector.view.RowWindow;
import dev.tickwork.inspector.view.RowWindow.Row;
import dev.tickwork.inspector.view.RowWindow.Rows;
import dev.tickwork.inspector.view.Search;
import dev.tickwork.inspector.view.Text;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of the hierarchy: the tree as far as it is unfolded, or a flat list of what a search finds. */
final class HierarchyReading extends Walk<Rows> {
    private final ObjectIds ids;
    private final Query query;
    private final RowWindow window;
    private final Search<GameObject> search;
    private final Set<GameObject> unfolded = new HashSet<>();
    private @Nullable GameObject selected;

    HierarchyReading(GameLoop loop, ObjectIds ids, Query query) {
        super(loop);
        this.ids = ids;
        this.query = query;
        window = new RowWindow(query);
        search = ObjectSearch.of(query.text("search"));
    }

    @Override
    void begin() {
        selected = ids.find(query.text("selected"));
        for (String id : query.words("open")) {
            GameObject object = ids.find(id);
            if (object != null) {
                unfolded.add(object);
            }
        }
    }

    @Override
    void enter(Scene scene) {
        if (search.isEmpty() && window.next(false)) {
            window.add(new Row(null, Text.name(scene.name()), "", 0, null, false, null));
        }
    }

    @Override
    boolean visit(GameObject object, int depth) {
        Transform transform = object.transform();
        if (!search.isEmpty()) {
            if (search.matches(object) && window.next(object == selected)) {
                Transform parent = transform.parent();
                add(
                        object,
                        parent == null
                                ? ""
                                : "in " + Text.name(parent.gameObject().name()),
                        0,
                        null);
            }
            return true;
        }
        boolean isParent = transform.firstChild() != null;
        boolean open = isParent && unfolded.contains(object);
        if (window.next(object == selected)) {
            add(object, isParent ? Integer.toString(transform.childCount()) : "", depth, isParent ? open : null);
        }
        return open;
    }

    @Override
    Rows finish() {
        return window.finish();
    }

    private void add(GameObject object, String note, int depth, @Nullable Boolean open) {
        window.add(new Row(
                ids.of(object), Text.name(object.name()), note, depth, open, !object.activeInHierarchy(), null));
    }
}
