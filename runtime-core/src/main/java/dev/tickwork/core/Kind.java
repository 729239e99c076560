package dev.tickwork.core;

import org.jspecify.annotations.Nullable;

/** What one loop knows of one component class. */
final class Kind {
    final GameLoop loop;
    final Time time;
    final Class<? extends Component> type;

    /** Every component of exactly this class, in the order added. */
    final Roster<Component> instances =
            new Roster<>(new Component[Roster.INITIAL_CAPACITY], (member, slot) -> member.kindSlot = slot);

    int executionOrder;

    /** Its lane in each pass, by the callback's ordinal; null until an instance is first enabled. */
    @Nullable
    Lane @Nullable [] lanes;

    private final int overrides;

    Kind(GameLoop loop, Class<? extends Component> type, int executionOrder) {
        this.loop = loop;
        this.time = loop.time();
        this.type = type;
        this.executionOrder = executionOrder;
        this.overrides = Overrides.of(type);
    }

    boolean overrides(Callback callback) {
        return (overrides & callback.bit()) != 0;
    }

    boolean needsStart() {
        return overrides(Callback.START) || overrides(Callback.ON_READY);
    }
}
