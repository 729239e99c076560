import static dev.tickwork.coroutines.Yield.*;
import static dev.tickwork.weaver.Trace.*;

import dev.tickwork.coroutines.Routine;
import java.util.*;
import java.util.function.*;

public class Values {
    public static Routine nullTypedLocals() {
        Object nothing = null;
        long wide = 7;
        String text = null;
        int[] numbers = null;
        double half = 0.5;
        yieldReturn(1);
        log(nothing, wide, text, numbers == null, half);
        for (int round = 0; round < 3; round++) {
            yieldReturn(text);
            text = text + round;
        }
        return done();
    }

    public static Routine longsAndDoublesAsArgumentsLocalsAndOperands() {
        return wide(Long.MIN_VALUE, 3, Double.MAX_VALUE, "x", -1L);
    }

    static Routine wide(long first, int between, double second, String text, long third) {
        long sum = first + await(later(5L));
        double product = second / await(later(4.0)) + third * await(later(2));
        yieldReturn(sum);
        log(first, between, second, text, third, sum, product);
        return done();
    }

    public static Routine smallPrimitives() {
        return small(true, (byte) -128, '\uffff', (short) -32768);
    }

    static Routine small(boolean flag, byte tiny, char letter, short little) {
        yieldReturn(null);
        log(flag, tiny, (int) letter, little);
        flag = !flag;
        tiny--;
        letter++;
        little--;
        log(flag, tiny, (int) letter, await(later(little)), little);
        return done();
    }

    public static Routine nanAndNegativeZeroKeepTheirBits() {
        float nan = Float.intBitsToFloat(0xffc01234);
        double wideNan = Double.longBitsToDouble(0x7ff8000000abcdefL);
        float zero = -0f;
        double wideZero = -0d;
        yieldReturn(null);
        log(Float.floatToRawIntBits(nan), Double.doubleToRawLongBits(wideNan), zero, wideZero, 1 / zero);
        return done();
    }

    public static Routine slotReusedForAnotherType() {
        for (int round = 0; round < 2; round++) {
            { int number = 4 + round; yieldReturn(1); log(number); }
            { String text = "s" + round; yieldReturn(2); log(text); }
            { double real = round - 0.25; yieldReturn(3); log(real); }
            { int low = round; List<String> high = List.of("h"); yieldReturn(4); log(low, high.size()); }
            { long big = 1L << 40; yieldReturn(5); log(big + round); }
        }
        return done();
    }

    public static Routine localNotYetAssigned() {
        int late;
        String later;
        long sometimes;
        int early = 1;
        yieldReturn(1);
        if (truth()) {
            sometimes = 9;
            yieldReturn(2);
            log(sometimes);
        }
        late = 2;
        yieldReturn(3);
        later = "z";
        yieldReturn(4);
        log(early, late, later);
        return done();
    }

    public static Routine arraysAndForEach() {
        int[][] grid = {{1, 2}, {3, await(later(4))}};
        String[] words = {"a", await(later("b"))};
        for (int[] row : grid) {
            for (int cell : row) {
                yieldReturn(cell);
            }
        }
        for (String word : words) {
            grid[1][await(later(0))] += await(later(word.length()));
        }
        for (double real : List.of(1.5, 2.5)) {
            yieldReturn(real);
        }
        log(Arrays.deepToString(grid));
        return done();
    }

    public static Routine branchesMergeToAnInterface() {
        List<String> list = truth() ? new ArrayList<>() : new LinkedList<>();
        var comparable = truth() ? "text" : (Integer) 3;
        CharSequence[] texts = truth() ? new String[] {"a"} : new StringBuilder[1];
        yieldReturn(null);
        list.add("x");
        log(list, comparable.toString(), texts[0].length());
        return done();
    }

    public static Routine branchesMergeToAClassThatCannotBeNamed() {
        var builder = truth() ? new StringBuilder("a") : new StringBuffer("b");
        for (int round = 0; round < 2; round++) {
            yieldReturn(round);
            CharSequence text = builder;
            log(text.length());
        }
        log(Objects.equals(truth() ? new StringBuilder() : new StringBuffer(), await(later(1))));
        return done();
    }

    public static Routine hiddenClassesOfAnotherPackage() {
        var hidden = library.Library.hidden();
        var hiddenInterface = library.Library.hiddenInterface();
        var hiddenArray = library.Library.hiddenArray();
        for (int round = 0; round < 2; round++) {
            yieldReturn(round);
            library.Library.Visible visible = hidden;
            log(visible.name(), library.Library.describe(hiddenInterface), library.Library.count(hiddenArray));
        }
        return done();
    }

    public static Routine operandsPendingAtAnAwait() {
        log("a" + await(later("b")) + 1.5f + await(later('c')));
        log(mix(1, 2L, null, 3.5, await(later("d")), await(later(4f))));
        int counter = 1;
        log(counter++ + await(later(counter++)) * counter);
        log(await(await(later(later("nested")))));
        log(truth() && await(later(false)) ? await(later(1)) : 2 + await(later(3)));
        Values self = new Values();
        self.total += await(later(6L));
        log(self.total);
        return done();
    }

    public static Routine awaitInsideNew() {
        log(new Pair(await(later("a")), 1L));
        log(new Pair(new Pair(2.5, await(later(2L))), truth() ? await(later(3L)) : 0));
        new Pair(await(later("dropped")), 4L);
        log(new Pair("anonymous", await(later(5L))) {}.toString());
        log(new Values().new Inner(await(later(6))).value);
        for (int round = 0; round < 2; round++) {
            log(new StringBuilder(round == 0 ? "plain" : await(later("awaited"))).reverse());
        }
        try {
            throw new IllegalStateException(await(later("thrown")));
        } catch (IllegalStateException caught) {
            log(caught.getMessage());
        }
        return done();
    }

    public static Routine newInitializesItsClassBeforeItsArguments() {
        new Announced(await(later(1)));
        return done();
    }

    public static Routine moreLocalsThanAFrameHasFields() {
        String a = "a" + truth(), b = a + "b", c = b + "c", d = c + "d", e = d + "e";
        int i = a.length(), j = i + 1, k = j + 1;
        long l = k * 3L;
        double m = l / 7d;
        float n = (float) m;
        for (int round = 0; round < 3; round++) {
            yieldReturn(round);
            log(a, b, c, d, e, i, j, k, l, m, n);
            e = d;
            d = a;
            n += m++;
        }
        return done();
    }

    long total = 10;

    static String mix(int a, long b, Object c, double d, String e, float f) {
        return a + " " + b + " " + c + " " + d + " " + e + " " + f;
    }

    class Inner {
        final long value;

        Inner(int value) { this.value = value + total; }
    }

    static class Announced {
        static { log("initialized"); }

        Announced(int value) { log("constructed", value); }
    }

    static class Pair {
        final String text;

        Pair(Object left, long right) {
            text = "(" + left + ", " + right + ")";
            log("made", text);
        }

        @Override public String toString() { return text; }
    }
}
