package dev.tickwork.world.component;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says of a generated handle's class what must hold before a behaviour that requires it is enabled. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Needs {
    /** What a worker must have of a component. */
    enum Level {
        NOTHING,
        VIEW,
        AUTHORITY
    }

    Level value();

    int componentId();

    String componentName();
}
