package dev.tickwork.scenes.unity;

import dev.tickwork.scenes.asset.ClassIds;
import dev.tickwork.scenes.asset.UnityDocument;
import org.jspecify.annotations.Nullable;

/**
 * One Unity object in a {@link Layout}. Its links are distances within the list, so every instance of a prefab shares
 * the same elements, and an outer file copies only those that it changes.
 */
final class Element {
    static final int UNRANKED = Integer.MAX_VALUE;

    /** Its own document; for a placeholder, that of the instance. */
    final UnityDocument document;

    final int classId;
    final @Nullable Placeholder placeholder;

    /** The ids of the file that declared it, and its position in that file's layout. */
    final IdTable ids;

    final int home;

    /** The distance to a component's object, and to a transform's parent; 0 for none. */
    int owner;

    int father;

    /** How deep the prefabs of the file that gave it its parent nest: what inner files add comes first. */
    int level;

    /** Its place in the list of roots, or of an instance's additions. */
    int rank = UNRANKED;

    /** Where among its siblings an added object goes; -1 for last. */
    int insertIndex = -1;

    boolean removed;

    /** Its parent or owner is not the one that the file names. */
    boolean misplaced;

    /** The outermost override, which leads to the others. */
    @Nullable
    Modification modifications;

    Element(UnityDocument document, int classId, @Nullable Placeholder placeholder, IdTable ids, int home) {
        this.document = document;
        this.classId = classId;
        this.placeholder = placeholder;
        this.ids = ids;
        this.home = home;
    }

    boolean isTransform() {
        return ClassIds.isTransform(classId);
    }

    Element copy() {
        Element copy = new Element(document, classId, placeholder, ids, home);
        copy.owner = owner;
        copy.father = father;
        copy.level = level;
        copy.rank = rank;
        copy.insertIndex = insertIndex;
        copy.removed = removed;
        copy.misplaced = misplaced;
        copy.modifications = modifications;
        return copy;
    }
}
