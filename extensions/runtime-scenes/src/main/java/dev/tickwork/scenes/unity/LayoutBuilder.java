package dev.tickwork.scenes.unity;

import static java.util.Objects.requireNonNullElse;

import dev.tickwork.scenes.asset.ClassIds;
import dev.tickwork.scenes.asset.Pointer;
import dev.tickwork.scenes.asset.UnityDocument;
import dev.tickwork.scenes.report.ImportReport.Kind;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.text.Node;
import dev.tickwork.scenes.types.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Lays out one file: its own objects, then a copy of each instance's prefab, then the links between them and the
 * instances' changes. The hierarchy comes from the upward links, since older files list additions nowhere.
 */
final class LayoutBuilder {
    private static final Node NOTHING = Node.Scalar.plain("");

    /** An instance whose prefab's elements begin at {@code base}. */
    private record Placed(UnityDocument document, Layout prefab, int base) {
        int root() {
            return base + prefab.root();
        }

        int find(long sourceId) {
            int position = prefab.ids().get(sourceId);
            return position == IdTable.ABSENT ? position : base + position;
        }
    }

    private final Source source;
    private final Function<Source, Layout> layouts;
    private final Tally tally;
    private final String file;
    private final List<Element> elements = new ArrayList<>();
    private final IdTable ids = new IdTable();
    private final Map<Long, Placed> instances = new LinkedHashMap<>();

    /** For a stripped document whose source is gone or inside a model, the root of its instance. */
    private final IdTable standIns = new IdTable();

    /** The elements that belong to this layout alone, and so may be changed. */
    private final BitSet owned = new BitSet();

    LayoutBuilder(Source source, Function<Source, Layout> layouts, Tally tally) {
        this.source = source;
        this.layouts = layouts;
        this.tally = tally;
        file = source.file.name();
    }

    Layout build() {
        List<UnityDocument> documents = source.file.documents();
        documents.forEach(this::declare);
        int ownCount = elements.size();
        owned.set(0, ownCount);
        source.placements.forEach(this::place);
        documents.stream().filter(UnityDocument::isStripped).forEach(this::alias);
        if (source.prefab) {
            instances.forEach((id, placed) -> ids.addNested(placed.prefab.ids(), id, placed.base));
        }
        for (int position = 0; position < ownCount; position++) {
            link(position);
        }
        instances.values().forEach(this::modify);
        documents.stream()
                .filter(document -> document.classId() == ClassIds.SCENE_ROOTS)
                .forEach(this::rankRoots);
        return new Layout(elements, ids, source.prefab ? gatherUnderRoot() : IdTable.ABSENT);
    }

    private void declare(UnityDocument document) {
        if (document.isStripped() || document.classId() == ClassIds.PREFAB_INSTANCE) {
            return;
        }
        int earlier = ids.get(document.fileId());
        if (earlier != IdTable.ABSENT) {
            throw document.where()
                    .error("the object on line "
                            + elements.get(earlier).document.where().line() + " already has the id " + document.fileId()
                            + ". A merge may have doubled it.");
        }
        ids.add(document.fileId(), elements.size());
        elements.add(new Element(document, document.classId(), null, ids, elements.size()));
    }

    private void place(Placement placement) {
        UnityDocument document = placement.document();
        Layout prefab = placement.source() != null
                ? layouts.apply(placement.source())
                : Placeholder.layoutOf(placement, listOf(changesOf(document), "m_Modifications"));
        if (instances.put(document.fileId(), new Placed(document, prefab, elements.size())) != null) {
            throw document.where()
                    .error("another prefab instance already has the id " + document.fileId()
                            + ". A merge may have doubled it.");
        }
        elements.addAll(prefab.elements());
    }

    private void alias(UnityDocument stripped) {
        Placed placed = instances.get(
                stripped.pointer("m_PrefabInstance", "m_PrefabInternal").fileId());
        if (placed == null) {
            return;
        }
        int position = placed.find(stripped.pointer("m_CorrespondingSourceObject", "m_PrefabParentObject")
                .fileId());
        Element root = elements.get(placed.root());
        if (position != IdTable.ABSENT) {
            ids.add(stripped.fileId(), position);
        } else if (ClassIds.isTransform(stripped.classId())) {
            standIns.add(stripped.fileId(), placed.root());
        } else if (stripped.classId() == ClassIds.GAME_OBJECT && root.placeholder != null) {
            standIns.add(stripped.fileId(), placed.root() + root.owner);
        }
    }

    private void link(int position) {
        Element element = elements.get(position);
        if (element.classId == ClassIds.GAME_OBJECT) {
            return;
        }
        element.level = source.nesting;
        Pointer owner = element.document.pointer("m_GameObject");
        int found = follow(owner, element);
        if (found != IdTable.ABSENT && elements.get(found).classId == ClassIds.GAME_OBJECT) {
            element.owner = found - position;
        } else if (!owner.isNull()) {
            tally.add(
                    Kind.ORPHAN,
                    element.document.className() + " whose object is gone: left out",
                    element.document.where());
        }
        if (element.isTransform()) {
            hang(position, element.document.pointer("m_Father"));
        }
    }

    private void hang(int position, Pointer father) {
        Element element = edit(position);
        int found = follow(father, element);
        element.level = source.nesting;
        if (found != IdTable.ABSENT && found != position && elements.get(found).isTransform()) {
            element.father = found - position;
        } else {
            element.misplaced |= !father.isNull();
        }
    }

    private int follow(Pointer pointer, Element from) {
        int found = ids.get(pointer.fileId());
        from.misplaced |= found == IdTable.ABSENT && !pointer.isNull();
        return found == IdTable.ABSENT ? standIns.get(pointer.fileId()) : found;
    }

    private void modify(Placed placed) {
        Node changes = changesOf(placed.document);
        hang(placed.root(), pointer(changes, "m_TransformParent"));
        for (Node override : listOf(changes, "m_Modifications")) {
            int target = placed.find(pointer(override, "target").fileId());
            Location where = new Location(file, override.line());
            if (target == IdTable.ABSENT) {
                boolean model = elements.get(placed.root()).placeholder != null;
                tally.add(
                        Kind.OVERRIDE,
                        model
                                ? "on a part of a model or unreadable prefab"
                                : "on an object that is gone, or inside a nested model",
                        where);
            } else {
                Element element = edit(target);
                element.modifications = new Modification(
                        textOf(override, "propertyPath"),
                        textOf(override, "value"),
                        pointer(override, "objectReference"),
                        where,
                        ids,
                        target,
                        element.modifications);
            }
        }
        for (String removals : List.of("m_RemovedComponents", "m_RemovedGameObjects")) {
            for (Node removal : listOf(changes, removals)) {
                int target = placed.find(Pointer.of(removal, file).fileId());
                if (target != IdTable.ABSENT) {
                    edit(target).removed = true;
                }
            }
        }
        rankAdditions(listOf(changes, "m_AddedGameObjects"));
        rankAdditions(listOf(changes, "m_AddedComponents"));
    }

    private void rankAdditions(List<Node> additions) {
        for (int rank = 0; rank < additions.size(); rank++) {
            int added = ids.get(pointer(additions.get(rank), "addedObject").fileId());
            Node insertIndex = additions.get(rank).get("insertIndex");
            if (added != IdTable.ABSENT) {
                edit(added).rank = rank;
                edit(added).insertIndex = insertIndex == null
                        ? -1
                        : (int) Numbers.readWhole(insertIndex, file, Integer.MIN_VALUE, Integer.MAX_VALUE);
            }
        }
    }

    private void rankRoots(UnityDocument sceneRoots) {
        List<Node> roots = listOf(sceneRoots.fields(), "m_Roots");
        for (int rank = 0; rank < roots.size(); rank++) {
            long id = Pointer.of(roots.get(rank), file).fileId();
            Placed placed = instances.get(id);
            int position = placed != null ? placed.root() : ids.get(id);
            if (position != IdTable.ABSENT) {
                edit(position).rank = rank;
            } else if (id != 0 && standIns.get(id) == IdTable.ABSENT) {
                tally.add(
                        Kind.ORPHAN,
                        "a root that the file lists but does not hold",
                        new Location(file, roots.get(rank).line()));
            }
        }
    }

    /** Finds a prefab's root, and hangs under it whatever else has no parent. */
    private int gatherUnderRoot() {
        int[] parentless = IntStream.range(0, elements.size())
                .filter(position -> {
                    Element element = elements.get(position);
                    return element.isTransform() && element.father == 0 && element.owner != 0;
                })
                .toArray();
        int root = Arrays.stream(parentless)
                .filter(position -> !elements.get(position).misplaced)
                .findFirst()
                .orElseThrow(() -> new Location(file, 0).error("this prefab has no root object"));
        Arrays.stream(parentless).filter(position -> position != root).forEach(position -> {
            edit(position).father = root - position;
            edit(position).misplaced = true;
        });
        return root;
    }

    private Element edit(int position) {
        if (!owned.get(position)) {
            owned.set(position);
            elements.set(position, elements.get(position).copy());
        }
        return elements.get(position);
    }

    private static Node changesOf(UnityDocument instance) {
        return requireNonNullElse(instance.field("m_Modification"), NOTHING);
    }

    private List<Node> listOf(Node owner, String key) {
        return requireNonNullElse(owner.get(key), NOTHING).asItems(file);
    }

    private String textOf(Node owner, String key) {
        return requireNonNullElse(owner.get(key), NOTHING).asText(file);
    }

    private Pointer pointer(Node owner, String key) {
        return Pointer.of(owner.get(key), file);
    }
}
