package dev.tickwork.core;

import java.lang.reflect.Method;

/** Finds which callbacks a behaviour class overrides, once per class and JVM. The others are never called. */
final class Overrides {
    private static final ClassValue<Integer> MASKS = new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
            int mask = 0;
            for (Callback callback : Callback.values()) {
                if (Behaviour.class.isAssignableFrom(type) && isOverridden(type, callback)) {
                    mask |= callback.bit();
                }
            }
            return mask;
        }
    };

    private Overrides() {}

    /** A bit for each overridden callback, by its ordinal. */
    static int of(Class<?> type) {
        return MASKS.get(type);
    }

    private static boolean isOverridden(Class<?> type, Callback callback) {
        int parameters = callback == Callback.ON_PAUSE || callback == Callback.ON_RESUME ? 1 : 0;
        try {
            for (Class<?> level = type; level != Behaviour.class; level = level.getSuperclass()) {
                for (Method method : level.getDeclaredMethods()) {
                    if (method.getName().equals(callback.methodName) && method.getParameterCount() == parameters) {
                        return true;
                    }
                }
            }
            return false;
        } catch (LinkageError unlistable) {
            // Some method names a class that is absent, as a client's do on a server. Calling too much is harmless.
            return true;
        }
    }
}
