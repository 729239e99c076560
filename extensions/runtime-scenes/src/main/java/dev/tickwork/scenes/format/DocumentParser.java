package dev.tickwork.scenes.format;

import static dev.tickwork.scenes.text.Words.quote;
import static java.util.Objects.requireNonNull;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Component;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.scenes.plan.Assignment;
import dev.tickwork.scenes.plan.Layer;
import dev.tickwork.scenes.text.Limits;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.text.Node;
import dev.tickwork.scenes.text.Root;
import dev.tickwork.scenes.text.Text;
import dev.tickwork.scenes.types.ComponentType;
import dev.tickwork.scenes.types.Geometry;
import dev.tickwork.scenes.types.Numbers;
import dev.tickwork.scenes.types.Primitive;
import dev.tickwork.scenes.types.Reference;
import dev.tickwork.scenes.types.Shape;
import dev.tickwork.scenes.types.Slot;
import dev.tickwork.scenes.types.Value;
import dev.tickwork.scenes.yaml.YamlReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Checks one file's tree against the format and the registered classes. */
final class DocumentParser implements Shape.Input {
    private static final List<String> SCENE_KEYS = List.of(Keys.FORMAT, Keys.SETTINGS, Keys.OBJECTS, Keys.ROOT);
    private static final List<String> OVERRIDE_KEYS = List.of(
            Keys.NAME,
            Keys.ACTIVE,
            Keys.TAG,
            Keys.LAYER,
            Keys.POSITION,
            Keys.ROTATION,
            Keys.SCALE,
            Keys.BOUNDS,
            Keys.COMPONENTS,
            Keys.CHILDREN);
    private static final List<String> OBJECT_KEYS = Stream.concat(
                    OVERRIDE_KEYS.stream(), Stream.of(Keys.ID, Keys.PREFAB, Keys.OVERRIDES))
            .toList();

    private final Document document;
    private final String file;
    private final Vocabulary vocabulary;
    private final BiFunction<String, Location, Value> prefabs;

    private DocumentParser(Document document, Vocabulary vocabulary, BiFunction<String, Location, Value> prefabs) {
        this.document = document;
        this.file = document.file();
        this.vocabulary = vocabulary;
        this.prefabs = prefabs;
    }

    /** Fills in the document from its text. {@code prefabs} gives the value of a field that names a prefab's file. */
    static void parse(Document document, Vocabulary vocabulary, BiFunction<String, Location, Value> prefabs) {
        Text text = document.text.requireText();
        if (text.startsWith(text.endOfLine(0) + 1, "%TAG !u!")) {
            throw new Location(text.file(), 0).error("this is one of Unity's files. Open it with UnityProject.");
        }
        Census.check(text);
        new DocumentParser(document, vocabulary, prefabs).top(YamlReader.read(text));
        document.assignKeys();
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public void mention(Reference reference) {
        document.references.add(reference);
        document.partCount++;
    }

    @Override
    public Value prefab(String path, int line) {
        Location where = new Location(file, line);
        return prefabs.apply(Root.resolve(where, path), where);
    }

    private void top(Node top) {
        Node version = top.get(Keys.FORMAT);
        if (version != null && Numbers.readWhole(version, file, 1, Integer.MAX_VALUE) > Keys.VERSION) {
            throw version.error(
                    file,
                    "the file is of format " + version.asText(file) + ", and this release reads up to " + Keys.VERSION
                            + ". Update Tickwork.");
        }
        Map<String, Node> entries = top.asEntries(file, "A scene or prefab", SCENE_KEYS);
        Node root = entries.get(Keys.ROOT);
        Node objects = entries.get(Keys.OBJECTS);
        Node settings = entries.get(Keys.SETTINGS);
        if (root == null && objects == null) {
            throw top.error(file, "a scene needs 'objects:', and a prefab 'root:', but this has neither");
        }
        if (root != null && (objects != null || settings != null)) {
            throw root.error(file, "'root' makes this a prefab, which can have neither 'objects' nor 'settings'");
        }
        if (settings != null) {
            document.settings = SettingsFormat.read(settings, file, vocabulary);
        }
        document.prefab = root != null;
        document.roots = root != null ? List.of(object(root, 1)) : objects(requireNonNull(objects), 1);
    }

    private List<ObjectSpec> objects(Node list, int depth) {
        List<Node> items = list.asItems(file);
        List<ObjectSpec> objects = new ArrayList<>(items.size());
        for (Node item : items) {
            objects.add(object(item, depth));
        }
        return objects;
    }

    private ObjectSpec object(Node node, int depth) {
        ObjectSpec spec = new ObjectSpec(new Location(file, node.line()));
        spec.index = document.declared.size();
        document.declared.add(spec);
        Limits.check(document.declared.size(), Limits.OBJECTS, "objects", file, node.line());
        fill(spec, node.asEntries(file, "An object", OBJECT_KEYS), depth);
        if (spec.prefabFile == null && !spec.overrides.isEmpty()) {
            throw spec.where.error("this object has 'overrides' but no 'prefab'");
        }
        return spec;
    }

    private void fill(ObjectSpec spec, Map<String, Node> entries, int depth) {
        Limits.check(depth, Limits.HIERARCHY_DEPTH, "levels of hierarchy", file, spec.where.line());
        for (Map.Entry<String, Node> entry : entries.entrySet()) {
            Node value = entry.getValue();
            switch (entry.getKey()) {
                case Keys.NAME -> spec.name = value.asText(file);
                case Keys.ID -> spec.id = id(value);
                case Keys.TAG -> spec.tag = value.asText(file);
                case Keys.LAYER -> spec.layer = Layer.read(value, file);
                case Keys.ACTIVE -> spec.active = Primitive.readBoolean(value, file);
                case Keys.POSITION -> spec.position = finite(value);
                case Keys.SCALE -> spec.scale = finite(value);
                case Keys.ROTATION -> spec.rotation = rotation(value);
                case Keys.BOUNDS -> spec.bounds = bounds(value);
                case Keys.COMPONENTS -> spec.components = components(value);
                case Keys.CHILDREN -> spec.children = objects(value, depth + 1);
                case Keys.OVERRIDES -> spec.overrides = overrides(value, depth + 1);
                default -> {
                    spec.prefabWhere = new Location(file, value.line());
                    spec.prefabFile = Root.resolve(spec.prefabWhere, value.asText(file));
                }
            }
        }
    }

    private Map<String, ObjectSpec> overrides(Node node, int depth) {
        Map<String, ObjectSpec> overrides = new LinkedHashMap<>();
        node.asEntries(file).forEach((address, value) -> {
            ObjectSpec spec = new ObjectSpec(new Location(file, value.line()));
            spec.removed = value.is(Keys.REMOVED);
            if (!spec.removed) {
                fill(spec, value.asEntries(file, "An override", OVERRIDE_KEYS), depth);
            }
            overrides.put(address, spec);
            document.partCount++;
        });
        return overrides;
    }

    private List<ComponentSpec> components(Node node) {
        if (node instanceof Node.Sequence list && !list.items().isEmpty()) {
            throw node.expected("a 'ClassName:' line for each component, with no dash", file);
        }
        Map<String, Node> entries = node instanceof Node.Sequence ? Map.of() : node.asEntries(file);
        Limits.check(entries.size(), Limits.COMPONENTS_OF_AN_OBJECT, "components on one object", file, node.line());
        List<ComponentSpec> components = new ArrayList<>(entries.size());
        entries.forEach((key, value) -> {
            Location where = new Location(file, value.line());
            ComponentType type = vocabulary.typeOf(Keys.classNameOf(key), where);
            if (type == null) {
                document.partial = true;
                return;
            }
            int ordinal = Keys.ordinalOf(key);
            if (components.stream()
                    .anyMatch(other -> other.type().type() == type.type() && other.ordinal() == ordinal)) {
                throw where.error(
                        quote(key) + " is given twice. If it is a second component of that class, add #2 to its name.");
            }
            boolean removed = value.is(Keys.REMOVED);
            components.add(new ComponentSpec(
                    key, type, ordinal, removed, removed ? List.of() : fields(type, value, where), where));
        });
        document.partCount += components.size();
        return components;
    }

    private List<Assignment> fields(ComponentType type, Node node, Location where) {
        Map<String, Node> entries = node.asEntries(file);
        List<Assignment> assignments = new ArrayList<>(entries.size());
        for (Map.Entry<String, Node> entry : entries.entrySet()) {
            Slot slot = type.find(entry, file);
            assignments.add(new Assignment(
                    slot,
                    slot.shape().read(entry.getValue(), this),
                    entry.getValue().line()));
        }
        // A prefab is built long after it is read, so a collider's setters get their say now.
        if (Collider.class.isAssignableFrom(type.type())) {
            Component trial = type.create(where);
            assignments.forEach(assignment -> assignment.apply(trial, file, reference -> null));
        }
        return assignments;
    }

    private String id(Node node) {
        String id = node.asText(file);
        if (!Keys.label(id).equals(id)) {
            throw node.expected("an id that is more than a dot and has no / : or #", file);
        }
        return id;
    }

    private Vector3 finite(Node node) {
        Vector3 vector = Geometry.readVector(node, file);
        if (!vector.isFinite()) {
            throw node.error(file, "the numbers of a transform must be finite");
        }
        return vector;
    }

    private Quaternion rotation(Node node) {
        Quaternion rotation = Geometry.readRotation(node, file);
        if (!rotation.isFinite() || !(rotation.dot(rotation) > 0)) {
            throw node.error(file, "a rotation must be finite, and as a quaternion not all zero");
        }
        return rotation;
    }

    private Bounds bounds(Node node) {
        Bounds bounds = Geometry.readBounds(node, file);
        if (!bounds.size().isFinite()) {
            throw node.error(file, "an object's bounds must be finite");
        }
        return bounds;
    }
}
