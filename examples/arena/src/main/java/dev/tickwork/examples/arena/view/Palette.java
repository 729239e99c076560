package dev.tickwork.examples.arena.view;

import com.badlogic.gdx.graphics.Color;
import dev.tickwork.examples.arena.rules.Look;

/** The colours. */
final class Palette {
    static final Color NIGHT = Color.valueOf("070820");
    static final Color GRID = Color.valueOf("3a4cd8");
    static final Color WALL = Color.valueOf("4f74ff");
    static final Color TEXT = Color.valueOf("b4c6ff");

    private static final Color CYAN = Color.valueOf("1fe4ff");
    private static final Color GOLD = Color.valueOf("ffd23c");
    private static final Color RED = Color.valueOf("ff3347");
    private static final Color PINK = Color.valueOf("ff2fa4");
    private static final Color LIME = Color.valueOf("8dff2e");
    private static final Color ORANGE = Color.valueOf("ff8419");
    private static final Color VIOLET = Color.valueOf("b45bff");
    private static final Color MINT = Color.valueOf("2effb0");

    private Palette() {}

    static Color of(Look look) {
        return switch (look) {
            case PLAYER -> CYAN;
            case BULLET, SPREAD -> GOLD;
            case ORB, WARDEN -> RED;
            case CHASER -> PINK;
            case MITE, SPLITTER -> LIME;
            case LANCER -> ORANGE;
            case GUNNER -> VIOLET;
            case REPAIR -> MINT;
            case NOVA -> TEXT;
        };
    }
}
