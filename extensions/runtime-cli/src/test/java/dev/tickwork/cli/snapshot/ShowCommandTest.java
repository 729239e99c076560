package dev.tickwork.cli.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.tickwork.cli.Invocation;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.Updates;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.standard.Metadata;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShowCommandTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeSnapshot() throws IOException {
        Entity entity = new Entity(Map.of(
                Metadata.ID,
                Metadata.CODEC.encode(new Metadata("Door\n\u009b")),
                100,
                Updates.ofField(1, out -> out.put(1, Codecs.FLOAT, Float.NaN))));
        file = folder.resolve("world.snapshot");
        new Snapshot(Map.of(new EntityId(4), entity, new EntityId(5), Entity.EMPTY), new EntityId(9)).write(file);
    }

    @Test
    void withoutASchemaOwnComponentsAreBytes() {
        assertThat(Invocation.of("snapshot", "show", file).out()).isEqualTo("""
                Entities: 2, next id: 9
                entity 4
                  improbable.Metadata {"entity_type":"Door\\n\\u009b"}
                  #100 "0d0000c07f"
                entity 5
                """);
    }

    @Test
    void schemaNamesTheFields() throws IOException {
        Files.writeString(folder.resolve("door.schema"), "package game; component Door { id = 100; float angle = 1; }");
        String json = Invocation.of("snapshot", "show", file, "--schema", folder, "--entity", 4, "--format", "json")
                .out();

        assertThat(JsonParser.parseString(json)).isEqualTo(JsonParser.parseString("""
                {"nextId": 9, "entities": [{"id": 4, "components":
                  {"improbable.Metadata": {"entity_type": "Door\\n\\u009b"}, "game.Door": {"angle": "NaN"}}}]}
                """));
    }

    @Test
    void dataThatTheSchemaContradictsIsShownWithTheCause() throws IOException {
        Files.writeString(folder.resolve("door.schema"), "package game; component Door { id = 100; bool open = 1; }");

        assertThat(Invocation.of("snapshot", "show", file, "--schema", folder).out())
                .contains("not a game.Door: open:", "0d0000c07f");
    }

    @Test
    void damagedFileOrAbsentEntityPrintsOnlyTheCause() throws IOException {
        assertThat(Invocation.of("snapshot", "show", file, "--entity", 1))
                .isEqualTo(new Invocation(1, "", "tickwork: " + file + " has no entity 1\n"));

        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 10));
        assertThat(Invocation.of("snapshot", "show", file))
                .isEqualTo(new Invocation(
                        1, "", "tickwork: Cannot load the snapshot " + file + ": it is cut short, at 10 bytes\n"));
    }
}
