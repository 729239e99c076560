package dev.tickwork.inspector.world;

import dev.tickwork.world.store.Inspection.WorkerState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each worker a colour for as long as it stays: one that its layer lacks, and if possible that all others do. */
final class Palette {
    /** The page has the same numbers: this one, and then the workers' colours. */
    static final int NO_WRITER = 0;

    private static final int WORKER_COLOURS = 12;

    private Map<String, Integer> assigned = Map.of();

    /** The colours of the workers that are here now. */
    synchronized Colours of(List<WorkerState> workers) {
        Map<String, Integer> colours = new HashMap<>();
        Map<String, int[]> usesByLayer = new HashMap<>();
        int[] uses = new int[WORKER_COLOURS + 1];
        for (boolean newcomers : new boolean[] {false, true}) {
            for (WorkerState worker : workers) {
                Integer kept = assigned.get(worker.identity().id());
                if (newcomers == (kept == null)) {
                    int[] usesInLayer = usesByLayer.computeIfAbsent(worker.layer(), layer -> new int[uses.length]);
                    int colour = kept == null ? rarest(usesInLayer, uses) : kept;
                    colours.put(worker.identity().id(), colour);
                    usesInLayer[colour]++;
                    uses[colour]++;
                }
            }
        }
        assigned = colours;
        return new Colours(colours);
    }

    private static int rarest(int[] usesInLayer, int[] uses) {
        int best = NO_WRITER + 1;
        for (int colour = best; colour <= WORKER_COLOURS; colour++) {
            int difference = usesInLayer[colour] - usesInLayer[best];
            if (difference < 0 || (difference == 0 && uses[colour] < uses[best])) {
                best = colour;
            }
        }
        return best;
    }

    record Colours(Map<String, Integer> byWorker) {
        int of(@Nullable String workerId) {
            return workerId == null ? NO_WRITER : byWorker.getOrDefault(workerId, NO_WRITER);
        }
    }
}
