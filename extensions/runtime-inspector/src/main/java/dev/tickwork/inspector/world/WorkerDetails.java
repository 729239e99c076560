package dev.tickwork.inspector.world;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tickwork.inspector.view.Details;
import dev.tickwork.inspector.view.Details.Line;
import dev.tickwork.inspector.view.Details.Section;
import dev.tickwork.inspector.view.Value;
import dev.tickwork.inspector.view.Value.Style;
import dev.tickwork.world.protocol.WorkerIdentity;
import dev.tickwork.world.store.Inspection;
import dev.tickwork.world.store.Inspection.WorkerState;
import dev.tickwork.world.store.WorldConfig;
import java.util.Collection;
import java.util.List;

/** One worker in full: who it is, what it may do and what it holds. */
final class WorkerDetails {
    private WorkerDetails() {}

    static Details of(Inspection world, String id) {
        return world.workers().stream()
                .filter(worker -> worker.identity().id().equals(id))
                .findFirst()
                .map(worker -> describe(worker, world.config()))
                .orElse(Details.GONE);
    }

    private static Details describe(WorkerState worker, WorldConfig config) {
        WorkerIdentity identity = worker.identity();
        WorldConfig.WorkerKind kind = requireNonNull(config.workerTypes().get(identity.type()));
        Value noRegion = Value.note(config.loadBalancers().containsKey(worker.layer()) ? "none: a spare" : "none");
        Section who = new Section(
                "Identity",
                List.of(
                        new Line("type", new Value(Style.PLAIN, identity.type())),
                        new Line("layer", new Value(Style.PLAIN, worker.layer())),
                        new Line("attributes", listed(identity.attributes())),
                        new Line("permissions", listed(kind.permissions()))));
        Section load = new Section(
                "Load",
                List.of(
                        new Line("region", worker.region() < 0 ? noRegion : number(worker.region())),
                        new Line("entities in view", number(worker.entitiesInView())),
                        new Line("commands out", number(worker.pendingCommands()))));
        return new Details(
                false, identity.id(), List.of(), List.of("the map is bright where it sees"), List.of(who, load));
    }

    private static Value listed(Collection<?> members) {
        return members.isEmpty()
                ? Value.note("none")
                : new Value(Style.PLAIN, members.stream().map(Object::toString).collect(joining(", ")));
    }

    private static Value number(int number) {
        return new Value(Style.NUMBER, Integer.toString(number));
    }
}
