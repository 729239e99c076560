package dev.tickwork.cli.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.core.GameLoop;
import dev.tickwork.inspector.Inspector;
import dev.tickwork.schema.Schema;
import dev.tickwork.world.LocalWorld;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.store.WorldConfig;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

class InspectorOptionsTest {
    private final StringWriter err = new StringWriter();

    @Command
    static final class Host {
        @Mixin
        InspectorOptions inspector = new InspectorOptions();
    }

    private InspectorOptions parse(String... arguments) {
        Host host = new Host();
        new CommandLine(host).setErr(new PrintWriter(err, true)).parseArgs(arguments);
        return host.inspector;
    }

    @Test
    void flagAsksForTheDefaultPortAndNoFlagForNone() {
        List<Integer> ports = new ArrayList<>();
        try (GameLoop loop = GameLoop.create()) {
            for (InspectorOptions options : List.of(parse(), parse("--inspector"))) {
                options.start(port -> {
                    ports.add(port);
                    return Inspector.attach(loop, 0);
                });
            }
        }
        assertThat(ports).containsExactly(21000);
    }

    @Test
    void portAloneServesThePageAtThePrintedAddress() throws IOException {
        try (GameLoop loop = GameLoop.create()) {
            parse("--inspector-port", "0").attach(loop);
            URI address = URI.create(err.toString().replace("Inspector:", "").strip());
            try (InputStream page = address.toURL().openStream()) {
                assertThat(page.readAllBytes()).asString().contains("Tickwork inspector");
            }
        }
    }

    @Test
    void worldGetsItsOwnPageOnlyWhenAsked() throws IOException {
        WorldConfig config =
                WorldConfig.builder(Schema.standard()).workerType("Server").build();
        try (LocalWorld world = LocalWorld.start(config, Snapshot.EMPTY);
                Inspector inspector = parse("--inspector-port", "0").attach(world);
                InputStream page = inspector.address().toURL().openStream()) {
            assertThat(page.readAllBytes()).asString().contains("Authority over");
            assertThat(parse().attach(world)).isNull();
        }
    }

    @Test
    void impossiblePortIsAUsageError() {
        assertThatThrownBy(() -> parse("--inspector-port", "70000"))
                .isInstanceOf(ParameterException.class)
                .hasMessage("--inspector-port must be from 0 to 65535, but was 70000");
    }
}
