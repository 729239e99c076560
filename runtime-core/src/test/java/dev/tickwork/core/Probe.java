package dev.tickwork.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes every callback to a shared log as "name.callback", and then does what the test has asked for there. */
class Probe extends Behaviour {
    private final Map<String, Runnable> reactions = new HashMap<>();
    private final Map<String, Runnable> firstReactions = new HashMap<>();
    private String name;
    private List<String> log;

    /** A second class with the same execution order. */
    static final class Other extends Probe {}

    @ExecutionOrder(-10)
    static class Early extends Probe {}

    @ExecutionOrder(10)
    static final class Late extends Probe {}

    Probe writingTo(List<String> log, String name) {
        this.log = log;
        this.name = name;
        return this;
    }

    Probe always(String callback, Runnable reaction) {
        reactions.put(callback, reaction);
        return this;
    }

    Probe once(String callback, Runnable reaction) {
        firstReactions.put(callback, reaction);
        return this;
    }

    private void hear(String callback) {
        log.add(name + "." + callback);
        Runnable first = firstReactions.remove(callback);
        if (first != null) {
            first.run();
        }
        reactions.getOrDefault(callback, () -> {}).run();
    }

    @Override
    protected void awake() {
        hear("awake");
    }

    @Override
    protected void onEnable() {
        hear("onEnable");
    }

    @Override
    protected void start() {
        hear("start");
    }

    @Override
    protected void onReady() {
        hear("onReady");
    }

    @Override
    protected void fixedUpdate() {
        hear("fixedUpdate");
    }

    @Override
    protected void update() {
        hear("update");
    }

    @Override
    protected void lateUpdate() {
        hear("lateUpdate");
    }

    @Override
    protected void onDisable() {
        hear("onDisable");
    }

    @Override
    protected void onDestroy() {
        hear("onDestroy");
    }

    @Override
    protected void onApplicationPause(boolean paused) {
        hear(paused ? "paused" : "resumed");
    }

    @Override
    protected void onApplicationQuit() {
        hear("onApplicationQuit");
    }
}
