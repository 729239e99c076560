package dev.tickwork.core;

/**
 * The template that {@link Dispatches} copies for each behaviour class. The three loops stay apart, and the class has
 * no lambda or nested class, because each call site must be the copy's own. The array is read anew on every turn, since
 * a callback may grow it.
 */
final class DispatchLoops implements Dispatch {
    @Override
    public void fixedUpdate(Roster<Behaviour> roster, int end, Gate gate) {
        for (int slot = 0; slot < end; slot++) {
            Behaviour behaviour = roster.members[slot];
            if (behaviour != null) {
                try {
                    behaviour.fixedUpdate();
                } catch (Throwable thrown) {
                    gate.fail(behaviour, "fixedUpdate", thrown);
                }
            }
        }
    }

    @Override
    public void update(Roster<Behaviour> roster, int end, Gate gate) {
        for (int slot = 0; slot < end; slot++) {
            Behaviour behaviour = roster.members[slot];
            if (behaviour != null) {
                try {
                    behaviour.update();
                } catch (Throwable thrown) {
                    gate.fail(behaviour, "update", thrown);
                }
            }
        }
    }

    @Override
    public void lateUpdate(Roster<Behaviour> roster, int end, Gate gate) {
        for (int slot = 0; slot < end; slot++) {
            Behaviour behaviour = roster.members[slot];
            if (behaviour != null) {
                try {
                    behaviour.lateUpdate();
                } catch (Throwable thrown) {
                    gate.fail(behaviour, "lateUpdate", thrown);
                }
            }
        }
    }
}
