package dev.tickwork.world.component;

import java.util.function.Consumer;

/** What every generated reader and writer can do. */
public abstract class ComponentReader<D extends ComponentData<D>, U extends ComponentUpdate> extends Handle {
    private final ComponentType<D, U> type;

    protected ComponentReader(EntityLink link, ComponentType<D, U> type) {
        super(link);
        this.type = type;
    }

    /** The present data. It is decoded once after each change, so reading it every frame allocates nothing. */
    public final D data() {
        return link().data(type);
    }

    public final Authority authority() {
        return link().authority(type);
    }

    /** Calls back for each update that sets or clears a field, before the callbacks for its fields and events. */
    public final Registration onUpdate(Consumer<U> callback) {
        return link().onUpdate(type, callback);
    }

    /** Calls back for each change of this worker's authority, oldest first. */
    public final Registration onAuthority(Consumer<Authority> callback) {
        return link().onAuthority(type, callback);
    }
}
