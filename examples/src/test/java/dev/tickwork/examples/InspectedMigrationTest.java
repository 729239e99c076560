package dev.tickwork.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.core.ErrorPolicy;
import dev.tickwork.core.GameLoop;
import dev.tickwork.inspector.Inspector;
import dev.tickwork.inspector.WorldInspector;
import dev.tickwork.world.LocalWorld;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class InspectedMigrationTest {
    @Test
    void inspectorShowsGeesePassingFromWorkerToWorker() throws IOException {
        try (GameLoop loop = GameLoop.builder().errorPolicy(ErrorPolicy.THROW).build();
                LocalWorld world = InspectedMigration.start(loop);
                Inspector inspector = WorldInspector.attach(world, 0)) {
            loop.step(0.25);
            String atFirst = ask(inspector, "api/rows?search=w:Sky-1&from=0&count=500");
            for (int frame = 0; frame < 20; frame++) {
                loop.step(0.25);
            }
            assertThat(ask(inspector, "api/rows?search=w:Sky-1&from=0&count=500"))
                    .contains("Goose")
                    .isNotEqualTo(atFirst);
            assertThat(ask(inspector, "api/status")).contains("\"entities\":901,\"unwritten\":0,", "Sky-6", "Birder-1");
        }
    }

    private static String ask(Inspector inspector, String question) throws IOException {
        try (InputStream answer = inspector.address().resolve(question).toURL().openStream()) {
            return new String(answer.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
