package dev.tickwork.core;

/** The methods of {@link Behaviour} that the loop calls. The first four are passes, and index arrays by ordinal. */
@SuppressWarnings("EnumOrdinal") // No ordinal is stored or leaves this package.
enum Callback {
    START("start"),
    FIXED_UPDATE("fixedUpdate"),
    UPDATE("update"),
    LATE_UPDATE("lateUpdate"),
    AWAKE("awake"),
    ON_ENABLE("onEnable"),
    ON_READY("onReady"),
    ON_DISABLE("onDisable"),
    ON_DESTROY("onDestroy"),
    ON_PAUSE("onApplicationPause"),
    ON_RESUME("onApplicationPause"),
    ON_QUIT("onApplicationQuit");

    final String methodName;

    Callback(String methodName) {
        this.methodName = methodName;
    }

    /** Its place in a set of callbacks. */
    int bit() {
        return 1 << ordinal();
    }

    /** Its place in an array of passes. */
    int index() {
        return ordinal();
    }

    void callOn(Behaviour behaviour) {
        switch (this) {
            case START -> behaviour.start();
            case FIXED_UPDATE -> behaviour.fixedUpdate();
            case UPDATE -> behaviour.update();
            case LATE_UPDATE -> behaviour.lateUpdate();
            case AWAKE -> behaviour.awake();
            case ON_ENABLE -> behaviour.onEnable();
            case ON_READY -> behaviour.onReady();
            case ON_DISABLE -> behaviour.onDisable();
            case ON_DESTROY -> behaviour.onDestroy();
            case ON_PAUSE -> behaviour.onApplicationPause(true);
            case ON_RESUME -> behaviour.onApplicationPause(false);
            case ON_QUIT -> behaviour.onApplicationQuit();
        }
    }
}
