package dev.tickwork.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.core.UpdateOrder;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RandomProgramTest {
    @Property(tries = 400, seed = "1")
    void loopAgreesWithTheNaiveScheduler(@ForAll long seed, @ForAll UpdateOrder order) {
        List<String> naive = new RandomProgram(seed, program -> new NaiveEngine(program, order)).run();
        assertThat(new RandomProgram(seed, program -> new RealEngine(program, order)).run())
                .isEqualTo(naive);
    }

    @Property(tries = 400, seed = "2")
    void everyBehaviourHearsAWellFormedLife(@ForAll long seed) {
        Map<String, String> letters =
                Map.of("awake", "A", "onEnable", "E", "onDisable", "D", "onDestroy", "X", "update", "u");
        Map<String, StringBuilder> lives = new TreeMap<>();
        for (String line : new RandomProgram(seed, program -> new RealEngine(program, UpdateOrder.BY_CLASS)).run()) {
            String[] words = line.split(" ", -1);
            if (words.length == 2 && letters.containsKey(words[1])) {
                lives.computeIfAbsent(words[0], id -> new StringBuilder()).append(letters.get(words[1]));
            }
        }
        assertThat(lives.values())
                .isNotEmpty()
                .allSatisfy(life -> assertThat(life).matches("A(Eu*D)*(Eu*|X)?"));
    }
}
