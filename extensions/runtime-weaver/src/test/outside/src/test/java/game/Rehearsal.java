package game;

import static dev.tickwork.coroutines.Yield.*;

import dev.tickwork.coroutines.Routine;

public class Rehearsal {
    static Routine rehearse() {
        yieldReturn("woven in test sources");
        return done();
    }

    public static void main(String[] args) {
        rehearse().forEachRemaining(System.out::println);
    }
}
