package dev.tickwork.bench.frame;

/** The loop over one class of a game that uses no engine. */
public interface HandWrittenSystem {
    void update(float delta);
}
