package dev.tickwork.core;

/** The innermost loops of a frame: each calls one callback on the first {@code end} slots of a roster. */
interface Dispatch {
    void fixedUpdate(Roster<Behaviour> roster, int end, Gate gate);

    void update(Roster<Behaviour> roster, int end, Gate gate);

    void lateUpdate(Roster<Behaviour> roster, int end, Gate gate);
}
