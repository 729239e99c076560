package dev.tickwork.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.core.ErrorPolicy;
import dev.tickwork.core.GameLoop;
import dev.tickwork.inspector.Inspector;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class InspectedPastureTest {
    @Test
    void sheepWanderIntoThePondWhereTheInspectorFindsIt() throws Exception {
        try (GameLoop loop = GameLoop.builder().errorPolicy(ErrorPolicy.THROW).build()) {
            InspectedPasture.populate(loop);
            loop.step(0.02);
            List<?> paddlers = loop.findObjectOfType(InspectedPasture.Pond.class).paddlers;
            List<?> atFirst = List.copyOf(paddlers);
            loop.stepUntil(() -> !atFirst.containsAll(paddlers), 500);

            Inspector inspector = Inspector.attach(loop, 0);
            FutureTask<String> rows = new FutureTask<>(() -> {
                String question = "api/rows?search=t:pond&from=0&count=9";
                try (InputStream answer =
                        inspector.address().resolve(question).toURL().openStream()) {
                    return new String(answer.readAllBytes(), StandardCharsets.UTF_8);
                } finally {
                    loop.quit();
                }
            });
            new Thread(rows).start();
            loop.run(200);
            assertThat(rows.get()).contains("\"total\":1,", "\"name\":\"Pond\"");
        }
    }
}
