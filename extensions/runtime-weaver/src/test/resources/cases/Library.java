package library;

/** Hands out values of types that other packages cannot name. */
public class Library {
    public static class Visible {
        public String name() { return "visible"; }
    }

    static class Hidden extends Visible implements Secret {}

    interface Secret {}

    public static Hidden hidden() { return new Hidden(); }

    public static Secret hiddenInterface() { return new Hidden(); }

    public static Hidden[] hiddenArray() { return new Hidden[2]; }

    public static String describe(Secret secret) { return secret.getClass().getName(); }

    public static int count(Visible[] all) { return all.length; }

    public static void take(Hidden hidden) {}
}
