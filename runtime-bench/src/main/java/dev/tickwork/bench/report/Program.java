package dev.tickwork.bench.report;

import dev.tickwork.bench.endurance.Jvm;
import java.io.IOException;
import java.util.List;

/** A measurement that JMH does not suit. It runs in a JVM of its own and prints its table. */
record Program(String name, Class<?> main, List<String> jvmOptions) implements Section {
    @Override
    public String measure(Bench bench) throws IOException, InterruptedException {
        return Jvm.run(jvmOptions, main);
    }
}
