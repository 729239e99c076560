import static dev.tickwork.coroutines.Yield.*;
import static dev.tickwork.weaver.Trace.*;

import dev.tickwork.coroutines.Routine;
import java.util.*;
import java.util.function.*;

public class Structure {
    public static Routine privateAndOverloadedMethods() {
        Structure self = new Structure();
        yieldReturn(self.walk());
        yieldReturn(self.walk(2));
        yieldReturn(self.walk("three", 4, 5));
        return done();
    }

    public static Routine defaultStaticAndPrivateInterfaceMethods() {
        Greeter greeter = () -> "greeter";
        yieldReturn(greeter.greet());
        yieldReturn(Greeter.wave());
        return done();
    }

    public static Routine genericAndBridgeMethods() {
        Source<String> source = new Derived();
        yieldReturn((Routine) source.open("bridged"));
        yieldReturn(largest(List.of(1, 3, 2)));
        return done();
    }

    public static Routine superCalls() {
        Base base = new Derived();
        yieldReturn(base.act());
        return done();
    }

    public static Routine recordsAndEnums() {
        yieldReturn(new Span(1, 3).each());
        yieldReturn(Mood.CALM.show());
        yieldReturn(Mood.ANGRY.show());
        return done();
    }

    public static Routine innerLocalAndAnonymousClasses() {
        int captured = await(later(5));
        class Local {
            Routine run() { yieldReturn(captured); return done(); }
        }
        var anonymous = new Object() {
            int calls;

            Routine run() { yieldReturn(captured + ++calls); return done(); }
        };
        yieldReturn(new Local().run());
        yieldReturn(anonymous.run());
        yieldReturn(new Structure().new Inner().run());
        log(anonymous.calls);
        return done();
    }

    public static Routine ordinaryLambdasInsideARoutine() {
        int base = await(later(10));
        IntUnaryOperator add = value -> value + base;
        Function<String, Integer> length = String::length;
        yieldReturn(add.applyAsInt(1));
        log(add.applyAsInt(length.apply("four")));
        return done();
    }

    public static Routine routineLambdas() {
        long captured = await(later(7L));
        IntFunction<Routine> outer = count -> {
            Supplier<Routine> inner = () -> { yieldReturn(captured + count); return done(); };
            yieldReturn(inner.get());
            yieldReturn(inner.get());
            return done();
        };
        Supplier<?> untyped = () -> { yieldReturn("as any supplier"); return done(); };
        Supplier<?> branching = () -> {
            try {
                yieldReturn("whose returns meet");
                return outer == null ? done() : done();
            } finally {
                if (outer == null) throw new AssertionError();
            }
        };
        yieldReturn(branching.get());
        Supplier<Routine> serializable = (Supplier<Routine> & java.io.Serializable) () -> { yieldReturn("serializable"); return done(); };
        yieldReturn(outer.apply(1));
        yieldReturn(untyped.get());
        yieldReturn(serializable.get());
        yieldReturn(new Structure().inAField.get());
        yieldReturn(IN_A_CONSTANT.get());
        return done();
    }

    static final Supplier<Routine> IN_A_CONSTANT = () -> { yieldReturn("constant"); return done(); };
    private String name = "outer";
    final Supplier<Routine> inAField = () -> { yieldReturn(name); log(this.name); return done(); };

    private Routine walk() { yieldReturn(name); return done(); }

    private Routine walk(int steps) { yieldReturn(name); log(steps); return done(); }

    private Routine walk(String how, int... steps) { yieldReturn(how); log(steps[1]); return done(); }

    static <T extends Comparable<T>> Routine largest(List<? extends T> values) {
        T best = values.get(0);
        for (T value : values) {
            yieldReturn(best);
            best = value.compareTo(best) > 0 ? value : best;
        }
        return done();
    }

    interface Greeter {
        String name();

        default Routine greet() { yieldReturn(name()); return bow(); }

        private Routine bow() { yieldReturn("bow of " + name()); return done(); }

        static Routine wave() { yieldReturn("wave"); return done(); }
    }

    interface Source<T> {
        Object open(T what);
    }

    static class Base {
        Routine act() { yieldReturn("base"); return done(); }

        String title() { return "base title"; }
    }

    static class Derived extends Base implements Source<String>, Greeter {
        @Override public Routine open(String what) { yieldReturn(what); return done(); }

        @Override public String name() { return "derived"; }

        @Override String title() { return "derived title"; }

        @Override Routine act() {
            yieldReturn(super.act());
            log(super.title(), title());
            return Greeter.super.greet();
        }
    }

    record Span(int from, int to) {
        Routine each() {
            for (int at = from; at < to; at++) yieldReturn(at);
            return done();
        }
    }

    enum Mood {
        CALM,
        ANGRY {
            @Override Routine show() { yieldReturn("!"); return super.show(); }
        };

        Routine show() { yieldReturn(name()); return done(); }
    }

    class Inner {
        Routine run() { yieldReturn(name); name = "changed"; return walk(); }
    }
}
