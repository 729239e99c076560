package dev.tickwork.bench.world;

import dev.tickwork.bench.endurance.Heap;
import java.lang.ref.Reference;

/** Prints the heap that an entity of a {@link Plain} costs, with its share of the workers, views and indexes. */
public final class WorldFootprint {
    private static final int ENTITIES = 100_000;

    private WorldFootprint() {}

    public static void main(String[] args) {
        // A small world first, so that classes and their constants are not counted.
        new Plain(Plain.ENTITIES_PER_CLIENT).rest();
        long before = Heap.liveBytes();
        Plain plain = new Plain(ENTITIES);
        plain.rest();
        try {
            System.out.println("| One of 100,000 | Bytes |\n|---|--:|");
            System.out.println(
                    "| An entity with its position, type and ACL | " + (Heap.liveBytes() - before) / ENTITIES + " |");
        } finally {
            Reference.reachabilityFence(plain);
        }
    }
}
