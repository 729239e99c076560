package dev.tickwork.world.component;

/** The data of a component. Each generated component record is one. */
public interface ComponentData<D extends ComponentData<D>> {
    ComponentType<D, ?> componentType();
}
