package dev.tickwork.bench.endurance;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Prints how long a new JVM takes to run one frame and exit, beside one that does nothing. */
public final class ColdStart {
    private static final int RUNS = 9;

    /** Configuring Logback would take longer than all that is measured. */
    private static final List<String> NO_LOGGING = List.of(
            "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider", "-Dslf4j.internal.verbosity=ERROR");

    private ColdStart() {}

    /** The JVM's own cost. */
    public static final class Nothing {
        private Nothing() {}

        public static void main(String[] args) {}
    }

    /** One behaviour, which ends the program from its first update. */
    public static final class FirstFrame extends Behaviour {
        @Override
        protected void update() {
            Runtime.getRuntime().halt(0);
        }

        public static void main(String[] args) {
            GameLoop loop = GameLoop.create();
            loop.createObject("First").addComponent(new FirstFrame());
            loop.step(0);
            throw new IllegalStateException("update did not run");
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("| From launch, median of " + RUNS + " | ms |\n|---|--:|");
        System.out.println("| An empty `main` | " + medianMillis(Nothing.class) + " |");
        System.out.println("| To the first `update`, with no logger | " + medianMillis(FirstFrame.class) + " |");
    }

    private static long medianMillis(Class<?> main) throws IOException, InterruptedException {
        long[] nanos = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            Jvm.run(NO_LOGGING, main);
            nanos[run] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        return TimeUnit.NANOSECONDS.toMillis(nanos[RUNS / 2]);
    }
}
