package dev.tickwork.cli.snapshot;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.entity.Snapshot;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists a snapshot's entities. The whole file is checked before anything is printed. */
@Command(name = "show", description = "Check a snapshot, and print its entities.")
final class ShowCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The snapshot.")
    @Nullable
    Path file;

    @Option(
            names = "--schema",
            paramLabel = "ROOT",
            description =
                    "A folder of schema files. Without it, only built-in components are decoded. May be repeated.")
    List<Path> roots = new ArrayList<>();

    @Option(names = "--entity", paramLabel = "ID", description = "Print only this entity. May be repeated.")
    List<Long> only = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    Format format = Format.TEXT;

    @Override
    public Integer call() throws IOException {
        Snapshot snapshot = Snapshot.read(requireNonNull(file));
        Schema schema = Schema.load(roots);
        Map<EntityId, Entity> shown = only.isEmpty() ? snapshot.entities() : pick(snapshot);
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        if (format == Format.JSON) {
            out.print("{\"nextId\": " + snapshot.nextId().value() + ", \"entities\": [");
            String separator = "\n";
            for (Map.Entry<EntityId, Entity> entry : shown.entrySet()) {
                JsonObject entity = new JsonObject();
                entity.addProperty("id", entry.getKey().value());
                entity.add("components", ComponentJson.of(entry.getValue(), schema));
                out.print(separator + ComponentJson.textOf(entity));
                separator = ",\n";
            }
            out.print("\n]}\n");
        } else {
            out.print("Entities: " + snapshot.entities().size() + ", next id: "
                    + snapshot.nextId().value() + "\n");
            shown.forEach((id, entity) -> {
                out.print(id + "\n");
                ComponentJson.of(entity, schema)
                        .asMap()
                        .forEach((name, data) -> out.print("  " + name + " " + ComponentJson.textOf(data) + "\n"));
            });
        }
        return ExitCode.OK;
    }

    private Map<EntityId, Entity> pick(Snapshot snapshot) {
        Map<EntityId, Entity> picked = new TreeMap<>();
        for (long number : only) {
            EntityId id = new EntityId(number);
            Entity entity = snapshot.entities().get(id);
            if (entity == null) {
                throw new IllegalArgumentException(file + " has no " + id);
            }
            picked.put(id, entity);
        }
        return picked;
    }
}
