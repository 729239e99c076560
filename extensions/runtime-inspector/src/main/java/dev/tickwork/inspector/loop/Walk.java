package dev.tickwork.inspector.loop;

import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Scene;
import dev.tickwork.core.Transform;
import dev.tickwork.inspector.view.Reading;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reading that goes depth first through every scene, and can stop anywhere until the next turn. Each list of siblings
 * is copied when it is reached, so frames in between do no harm: at worst an object that moved is seen twice or missed.
 */
abstract class Walk<T> implements Reading<T> {
    private static final int VISITS_PER_CLOCK_READ = 64;

    private final GameLoop loop;
    private final Deque<Iterator<GameObject>> levels = new ArrayDeque<>();
    private @Nullable Iterator<Scene> scenes;

    Walk(GameLoop loop) {
        this.loop = loop;
    }

    /** Called in the first turn, before any visit. */
    abstract void begin();

    /** Called before the objects of each scene that has any. */
    void enter(Scene scene) {}

    /** Says whether to visit the object's children too. */
    abstract boolean visit(GameObject object, int depth);

    abstract T finish();

    @Override
    public final @Nullable T advance(long deadline) {
        if (scenes == null) {
            List<Scene> all = new ArrayList<>(loop.scenes().loaded());
            all.add(loop.scenes().persistent());
            scenes = all.iterator();
            begin();
        }
        for (int visits = 1; visits % VISITS_PER_CLOCK_READ != 0 || System.nanoTime() - deadline < 0; visits++) {
            Iterator<GameObject> siblings = levels.peek();
            if (siblings != null) {
                visitNext(siblings);
            } else if (scenes.hasNext()) {
                open(scenes.next());
            } else {
                return finish();
            }
        }
        return null;
    }

    private void open(Scene scene) {
        List<GameObject> roots = scene.rootObjects();
        if (!roots.isEmpty()) {
            enter(scene);
            levels.push(roots.iterator());
        }
    }

    private void visitNext(Iterator<GameObject> siblings) {
        if (!siblings.hasNext()) {
            levels.pop();
            return;
        }
        GameObject object = siblings.next();
        if (object.isDestroyed() || !visit(object, levels.size() - 1)) {
            return;
        }
        Transform first = object.transform().firstChild();
        if (first != null) {
            List<GameObject> children = new ArrayList<>();
            for (Transform child = first; child != null; child = child.nextSibling()) {
                children.add(child.gameObject());
            }
            levels.push(children.iterator());
        }
    }
}
