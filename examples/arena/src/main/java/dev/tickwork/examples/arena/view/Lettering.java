package dev.tickwork.examples.arena.view;

import com.badlogic.gdx.graphics.Color;
import dev.tickwork.bounds.Vector3;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Capitals and digits made of straight strokes. */
final class Lettering {
    /** Which part of a text stands at its position. */
    enum Align {
        LEFT,
        CENTER,
        RIGHT
    }

    private static final float GLYPH_WIDTH = 4;
    private static final float GLYPH_HEIGHT = 6;
    private static final float ADVANCE = 6;

    /** A character, then its strokes. A stroke is a run of points, and a point is a digit for X and one for Y. */
    private static final Map<Character, List<String>> GLYPHS = """
            A 000516364540 0343,B 00063645443303 3342413000,C 4536160501103041,D 00063645413000,E 46060040 0333
            F 460600 0333,G 45361605011030414323,H 0006 4046 0343,I 1636 2620 1030,J 4641301001,K 0006 461303 1340
            L 060040,M 0006234640,N 00064046,O 100105163645413010,P 00063645443303,Q 100105163645413010 2240
            R 00063645443303 2340,S 453616050413334241301001,T 0646 2620,U 060110304146,V 062046,W 0600234046
            X 0046 0640,Y 062346 2320,Z 06460040,0 100105163645413010,1 152620 1030,2 0516364544010040
            3 05163645443323 334241301001,4 360242 3630,5 460604344341301001,6 36160501103041423303,7 064610
            8 13040516364544331302011030414233,9 10304145361605041343,x 0044 0440,- 1333
            """.lines()
            .flatMap(line -> List.of(line.split(",")).stream())
            .collect(Collectors.toUnmodifiableMap(
                    glyph -> glyph.charAt(0),
                    glyph -> List.of(glyph.substring(2).split(" "))));

    private final Neon neon;

    Lettering(Neon neon) {
        this.neon = neon;
    }

    /** Writes on a baseline. A character that has no strokes here is a space. */
    void write(String text, Vector3 position, float height, Align align, Color color, float brightness) {
        float unit = height / GLYPH_HEIGHT;
        float width = ((text.length() - 1) * ADVANCE + GLYPH_WIDTH) * unit;
        float left = switch (align) {
            case LEFT -> 0;
            case CENTER -> -width / 2;
            case RIGHT -> -width;
        };
        neon.pen(color, brightness, 0.33f * unit).setGlow(0.45f);
        for (int index = 0; index < text.length(); index++) {
            Vector3 origin = position.plus(Vector3.RIGHT.times(left + index * ADVANCE * unit));
            for (String stroke : GLYPHS.getOrDefault(text.charAt(index), List.of())) {
                for (int at = 2; at < stroke.length(); at += 2) {
                    neon.line(
                            origin.plus(point(stroke, at - 2).times(unit)),
                            origin.plus(point(stroke, at).times(unit)));
                }
            }
        }
    }

    private static Vector3 point(String stroke, int at) {
        return new Vector3(stroke.charAt(at) - '0', stroke.charAt(at + 1) - '0', 0);
    }
}
