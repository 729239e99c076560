package dev.tickwork.world.query;

/** What a constraint can ask of an entity. */
public interface Candidate {
    long id();

    double x();

    double y();

    double z();

    boolean has(int componentId);
}
