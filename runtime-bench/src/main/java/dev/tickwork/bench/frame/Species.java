package dev.tickwork.bench.frame;

/**
 * One class of game object, written for one engine. Its whole work in a frame is one multiply-add.
 *
 * @param <W> the engine's world
 */
public interface Species<W> {
    float DECAY = 0.99f;

    /** Adds one object. */
    void spawn(W world);

    /** The sum of its objects' values, which shows that every engine does the same work. */
    double sum(W world);
}
