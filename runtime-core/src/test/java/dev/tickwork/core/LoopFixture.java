package dev.tickwork.core;

import static dev.tickwork.coroutines.Routines.call;

import dev.tickwork.coroutines.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A loop that throws, and a log of what happens in it. */
abstract class LoopFixture {
    static final double STEP = 0.02;

    final List<String> log = new ArrayList<>();
    GameLoop loop = strict().build();

    static GameLoop.Builder strict() {
        return GameLoop.builder().errorPolicy(ErrorPolicy.THROW);
    }

    /** A probe that is not on an object yet. */
    Probe probe(String name) {
        return probe(name, new Probe());
    }

    Probe probe(String name, Probe blank) {
        return blank.writingTo(log, name);
    }

    /** A probe on a new root of the same name. */
    Probe spawn(String name) {
        return spawn(name, new Probe());
    }

    Probe spawn(String name, Probe blank) {
        return loop.createObject(name).addComponent(probe(name, blank));
    }

    Probe spawnUnder(Probe parent, String name) {
        return parent.gameObject().createChild(name).addComponent(probe(name));
    }

    /** Logs "text@frame". */
    Runnable note(String text) {
        return () -> log.add(text + "@" + loop.time().frameCount());
    }

    Routine say(String text) {
        return call(note(text));
    }

    void step() {
        loop.step(STEP);
    }

    void step(int frames) {
        for (int frame = 0; frame < frames; frame++) {
            step();
        }
    }

    /** Runs a frame and forgets all so far. */
    void warmUp() {
        step();
        log.clear();
    }

    /** Empties the log, and gives the entries that contain any of the words, or all of them, on one line. */
    String heard(String... words) {
        String line = log.stream()
                .filter(entry -> words.length == 0 || Stream.of(words).anyMatch(entry::contains))
                .collect(Collectors.joining(" "));
        log.clear();
        return line;
    }
}
