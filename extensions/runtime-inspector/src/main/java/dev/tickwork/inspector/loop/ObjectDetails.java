package dev.tickwork.inspector.loop;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.Component;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Transform;
import dev.tickwork.coroutines.Coroutine;
import dev.tickwork.inspector.view.Details;
import dev.tickwork.inspector.view.Details.Link;
import dev.tickwork.inspector.view.Details.Section;
import dev.tickwork.inspector.view.Outline;
import dev.tickwork.inspector.view.Outline.Node;
import dev.tickwork.inspector.view.Text;
import dev.tickwork.inspector.view.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One object in full: its place, its coroutines, and its components with their fields. */
final class ObjectDetails {
    private static final int MAXIMUM_ANCESTORS = 64;
    private static final int MAXIMUM_COMPONENTS = 200;
    private static final int MAXIMUM_COROUTINES = 50;

    /** In a coroutine's {@code toString}: the class without its package, the method, and the file and line. */
    private static final Pattern PLACE = Pattern.compile("([^./ ]+)\\.([^.]+)\\((.*)\\)$");

    private final ObjectIds ids;
    private final Outline outline;
    private final Nodes nodes;

    ObjectDetails(ObjectIds ids, Outline outline) {
        this.ids = ids;
        this.outline = outline;
        nodes = new Nodes(ids);
    }

    Details of(@Nullable GameObject object) {
        if (object == null) {
            return Details.GONE;
        }
        List<Section> sections = new ArrayList<>();
        sections.add(new Section("Transform", outline.lines("t", () -> pose(object.transform()))));
        addCoroutines(object, sections);
        int shown = Math.min(object.componentCount(), MAXIMUM_COMPONENTS);
        for (int index = 0; index < shown; index++) {
            sections.add(section(object.componentAt(index), index));
        }
        if (shown < object.componentCount()) {
            sections.add(new Section((object.componentCount() - shown) + " more components", List.of()));
        }
        return new Details(false, Text.name(object.name()), ancestors(object), labels(object), sections);
    }

    private Section section(Component component, int index) {
        boolean disabled = component instanceof Behaviour behaviour && !behaviour.isEnabled();
        return new Section(
                Text.of(component.getClass()),
                component.getClass().getName(),
                disabled ? "disabled" : "",
                null,
                outline.lines(Integer.toString(index), () -> nodes.fieldsOf(component)));
    }

    private Stream<Node> pose(Transform transform) {
        Stream.Builder<Node> lines = Stream.builder();
        lines.add(nodes.of("position", transform.localPosition()));
        lines.add(nodes.of("rotation", transform.localEulerAngles()));
        lines.add(nodes.of("scale", transform.localScale()));
        if (transform.parent() != null) {
            lines.add(nodes.of("world position", transform.position()));
        }
        if (!transform.localBounds().isEmpty()) {
            lines.add(nodes.of("world bounds", transform.worldBounds()));
        }
        return lines.build();
    }

    private void addCoroutines(GameObject object, List<Section> sections) {
        List<Coroutine> all = new ArrayList<>();
        object.getComponents(Behaviour.class).forEach(behaviour -> all.addAll(behaviour.coroutines()));
        if (!all.isEmpty()) {
            List<Coroutine> shown = all.subList(0, Math.min(all.size(), MAXIMUM_COROUTINES));
            String count = shown.size() < all.size() ? shown.size() + " of " + all.size() : "" + all.size();
            sections.add(new Section(
                    "Coroutines",
                    "",
                    count,
                    null,
                    outline.lines("c", () -> shown.stream().map(this::coroutine))));
        }
    }

    /** A woven routine knows its method and line. Any other iterator is known by its class. */
    private Node coroutine(Coroutine coroutine) {
        String owner = Text.of(coroutine.owner().getClass());
        Value wait = new Value(Value.Style.PLAIN, "waits for " + coroutine.describeWait());
        Matcher place = PLACE.matcher(coroutine.toString());
        if (!place.find()) {
            return new Node(owner, wait);
        }
        boolean hasLine = place.group(3).contains(":");
        Value at = Value.note(hasLine ? place.group(3) : place.group(1));
        return new Node(hasLine ? owner + "." + place.group(2) : owner, wait, () -> Stream.of(new Node("at", at)));
    }

    private List<Link> ancestors(GameObject object) {
        List<Link> links = new ArrayList<>();
        Transform above = object.transform().parent();
        for (; above != null && links.size() < MAXIMUM_ANCESTORS; above = above.parent()) {
            links.add(new Link(
                    ids.of(above.gameObject()), Text.name(above.gameObject().name())));
        }
        Collections.reverse(links);
        return links;
    }

    private static List<String> labels(GameObject object) {
        List<String> labels = new ArrayList<>();
        if (object.activeInHierarchy()) {
            labels.add("active");
        } else {
            labels.add(object.activeSelf() ? "under an inactive parent" : "inactive");
        }
        if (!object.tag().equals(GameObject.UNTAGGED)) {
            labels.add("tag " + Text.name(object.tag()));
        }
        String layerName = object.loop().layers().name(object.layer());
        labels.add(("layer " + object.layer() + " " + Text.name(layerName)).strip());
        return labels;
    }
}
