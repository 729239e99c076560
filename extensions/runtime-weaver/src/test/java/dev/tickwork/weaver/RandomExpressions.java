package dev.tickwork.weaver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Random expressions of every primitive type and String, over the locals in scope, with awaits anywhere in them. */
final class RandomExpressions {
    static final List<String> NUMBERS = List.of("byte", "short", "char", "int", "long", "float", "double");
    static final List<String> TYPES = Stream.concat(NUMBERS.stream(), Stream.of("boolean", "String", "String"))
            .toList();

    /** What the expressions call; goes into the class that holds them. */
    static final String SUPPORT = """
            static String brief(String text) { return Integer.toHexString(text.hashCode()); }
            static int risky(int value) { if (value % 5 == 1) throw new ArithmeticException("risky"); return value; }
            record Pair(double left, String right) { Pair { log("pair", left, right); } }
            """;

    final List<Local> scope = new ArrayList<>();
    private final Random random;

    record Local(String type, String name) {}

    RandomExpressions(Random random) {
        this.random = random;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String of(String type, int depth) {
        if (depth == 0) {
            return leaf(type);
        }
        int less = depth - 1;
        return switch (random.nextInt(12)) {
            case 0, 1 -> "((%1$s) await(later((%1$s) %2$s)))".formatted(type, of(type, less));
            case 2 -> "(%s ? %s : %s)".formatted(condition(less), of(type, less), of(type, less));
            case 3 ->
                "(switch (%2$s & 1) { case 0 -> (%1$s) %3$s; default -> (%1$s) %4$s; })"
                        .formatted(type, of("int", less), of(type, less), of(type, less));
            case 4 -> assignment(type, less);
            case 5, 6, 7, 8 -> operation(type, less);
            default -> leaf(type);
        };
    }

    /** Never a constant, which would make some statement unreachable. */
    String condition(int depth) {
        return "(truth() == %s)".formatted(of("boolean", depth));
    }

    /** Kept out of other expressions: javac crashes on one that begins with a long or a double on the stack. */
    String switchHoldingATry(String type) {
        return """
                (switch (%2$s & 1) {
                    case 0 -> (%1$s) %3$s;
                    default -> {
                        try { yieldReturn(0); yield (%1$s) %4$s; } catch (RuntimeException caught) { yield (%1$s) %5$s; }
                    }
                })""".formatted(type, of("int", 1), leaf(type), of(type, 2), of(type, 1));
    }

    private String assignment(String type, int depth) {
        List<Local> locals = localsOf(type);
        if (locals.isEmpty()) {
            return leaf(type);
        }
        String name = pick(locals).name();
        if (NUMBERS.contains(type) && random.nextBoolean()) {
            return random.nextBoolean() ? "(" + name + "++)" : "(%s += %s)".formatted(name, of(type, depth));
        }
        return "(%s = %s)".formatted(name, of(type, depth));
    }

    private String operation(String type, int depth) {
        String number = of(pick(NUMBERS), depth);
        boolean first = random.nextBoolean();
        if (type.equals("String")) {
            return (first ? "brief(\"s\" + %s + %s)" : "new Pair(%s, %s).right()").formatted(number, of(type, depth));
        }
        if (type.equals("boolean")) {
            return first
                    ? "(%s < %s)".formatted(number, of(pick(NUMBERS), depth))
                    : "(%s > 0 %s %s)".formatted(number, pick(List.of("&&", "||", "^")), of(type, depth));
        }
        return switch (random.nextInt(6)) {
            case 0 -> "((%s) risky((int) %s))".formatted(type, number);
            case 1 -> "((%s) new double[] {%s, %s}[1])".formatted(type, number, of(type, depth));
            default -> "((%s) (%s %s %s))".formatted(type, number, pick(List.of("+", "-", "*")), of(type, depth));
        };
    }

    private String leaf(String type) {
        List<Local> locals = localsOf(type);
        if (!locals.isEmpty() && random.nextInt(4) > 0) {
            return pick(locals).name();
        }
        return switch (type) {
            case "boolean" -> String.valueOf(random.nextBoolean());
            case "String" -> pick(List.of("\"a\"", "\"b\"", "((String) null)"));
            case "long" -> "(" + random.nextLong() + "L)";
            case "float" -> pick(List.of("Float.NaN", "(-0f)", "1.5f", "3e38f"));
            case "double" -> pick(List.of("Double.NaN", "(-0d)", "0.1", "(-1e300)"));
            default -> "((%s) (%d))".formatted(type, random.nextInt(-200, 70_000));
        };
    }

    private List<Local> localsOf(String type) {
        return scope.stream().filter(local -> local.type().equals(type)).toList();
    }
}
