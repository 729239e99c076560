package dev.tickwork.inspector.world;

import static java.util.stream.Collectors.joining;

import dev.tickwork.inspector.view.Details;
import dev.tickwork.inspector.view.Details.Section;
import dev.tickwork.inspector.view.Outline;
import dev.tickwork.inspector.view.Outline.Node;
import dev.tickwork.inspector.view.Value;
import dev.tickwork.inspector.view.Value.Style;
import dev.tickwork.inspector.world.Palette.Colours;
import dev.tickwork.schema.ComponentDefinition;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.world.standard.EntityAcl;
import dev.tickwork.world.standard.Persistence;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.standard.WorkerAttributeSet;
import dev.tickwork.world.standard.WorkerRequirementSet;
import dev.tickwork.world.store.Inspection;
import dev.tickwork.world.store.Inspection.EntityState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entity in full. It is copied between two ticks, and decoded once the world has gone on. */
final class EntityDetails {
    private final Schema schema;
    private final Colours colours;
    private final String name;
    private final boolean persistent;
    private final List<String> viewers;
    private final List<Part> parts = new ArrayList<>();

    EntityDetails(Inspection world, Palette palette, EntityState entity) {
        schema = world.config().schema();
        colours = palette.of(world.workers());
        name = new Names().of(entity);
        persistent = entity.has(Persistence.ID);
        viewers = entity.viewers();
        entity.toEntity().components().forEach((id, data) -> parts.add(new Part(id, data, entity.writer(id))));
    }

    Details describe(Outline outline) {
        List<Section> sections = parts.stream()
                .sorted(Comparator.comparingInt(this::rank))
                .map(part -> section(part, outline))
                .toList();
        return new Details(false, name, List.of(), List.of(persistent ? "persistent" : "not persistent"), sections);
    }

    /** The position, then the game's own components, the ACL, and the rest of the built-in ones. */
    private int rank(Part part) {
        ComponentDefinition component = schema.component(part.id);
        if (component == null || !component.data().declaration().isBuiltIn()) {
            return 1;
        }
        return switch (part.id) {
            case Position.ID -> 0;
            case EntityAcl.ID -> 2;
            default -> 3;
        };
    }

    private Section section(Part part, Outline outline) {
        ComponentDefinition component = schema.component(part.id);
        Supplier<Stream<Node>> nodes = part.id == EntityAcl.ID
                ? () -> access(EntityAcl.CODEC.decode(part.data))
                : () -> new DataNodes(schema).ofComponent(part.id, part.data);
        return new Section(
                Names.ofComponent(schema, part.id),
                component == null ? "Not in the schema" : component.qualifiedName() + ", id " + part.id,
                part.writer == null ? "no writer" : part.writer,
                part.writer == null ? null : colours.of(part.writer),
                outline.lines(Integer.toString(part.id), nodes));
    }

    private Stream<Node> access(EntityAcl acl) {
        Node seen = new Node(
                "in view of",
                Value.note(viewers.size() == 1 ? "1 worker" : viewers.size() + " workers"),
                viewers.isEmpty() ? null : () -> viewers.stream().map(EntityDetails::workerLink));
        Stream<Node> writes = acl.componentWriteAcl().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(entry ->
                        new Node("write " + Names.ofComponent(schema, entry.getKey()), inWords(entry.getValue())));
        return Stream.concat(Stream.of(seen, new Node("read", inWords(acl.readAcl()))), writes);
    }

    private static Node workerLink(String id) {
        return new Node("", new Value(Style.PLAIN, id, Names.WORKER + id));
    }

    private static Value inWords(WorkerRequirementSet requirement) {
        List<List<String>> choices = requirement.attributeSet().stream()
                .map(WorkerAttributeSet::attribute)
                .toList();
        if (choices.isEmpty() || choices.contains(List.<String>of())) {
            return Value.note(choices.isEmpty() ? "nobody" : "every worker");
        }
        return new Value(
                Style.PLAIN,
                choices.stream()
                        .map(all -> all.size() > 1 && choices.size() > 1
                                ? "(" + String.join(" and ", all) + ")"
                                : String.join(" and ", all))
                        .collect(joining(" or ")));
    }

    private record Part(int id, Bytes data, @Nullable String writer) {}
}
