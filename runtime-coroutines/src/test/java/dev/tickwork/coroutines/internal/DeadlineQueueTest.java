package dev.tickwork.coroutines.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DeadlineQueueTest {
    private static final int IDS = 300;
    private static final double[] SPANS = {0.01, 0.5, 10, 32, 100, Double.POSITIVE_INFINITY};

    private record Entry(int id, double due, long order) {}

    @Property(tries = 50, seed = "3")
    void queueAgreesWithSortingEverything(@ForAll long seed) {
        Random random = new Random(seed);
        DeadlineQueue queue = new DeadlineQueue();
        Map<Integer, Entry> queued = new HashMap<>();
        double now = 0;
        for (int order = 0; order < 3000; order++) {
            int id = random.nextInt(IDS);
            assertThat(queue.remove(id)).isEqualTo(queued.remove(id) != null);
            Entry entry = new Entry(id, now + SPANS[random.nextInt(SPANS.length)] * random.nextInt(1, 9) / 8, order);
            queue.add(id, entry.due, order);
            queued.put(id, entry);
            if (random.nextInt(20) == 0) {
                now += random.nextInt(30) == 0 ? 50 : random.nextDouble(0.3);
                double reached = now;
                List<Integer> due = new ArrayList<>();
                while (queue.hasDue(now)) {
                    due.add(queue.removeFirst());
                }
                assertThat(due)
                        .isEqualTo(queued.values().stream()
                                .filter(each -> each.due <= reached)
                                .sorted(Comparator.comparingDouble(Entry::due).thenComparingLong(Entry::order))
                                .map(Entry::id)
                                .toList());
                due.forEach(queued::remove);
            }
        }
    }
}
