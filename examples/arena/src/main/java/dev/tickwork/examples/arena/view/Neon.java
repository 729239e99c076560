package dev.tickwork.examples.arena.view;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.glutils.ImmediateModeRenderer20;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.tickwork.bounds.Mathf;
import dev.tickwork.bounds.Vector3;
import java.util.List;

/**
 * A pen that draws glowing lines. Each line is a quad whose pixels are shaded by their distance from it, and a pixel
 * keeps the brightest thing drawn on it, so joints leave no seams and the order of drawing does not matter.
 */
final class Neon implements AutoCloseable {
    private static final int BATCH_VERTICES = 30_000;

    /** How far the glow reaches from a line, in thicknesses. */
    private static final float GLOW_REACH = 14;

    /** The normal carries a pixel's place along and across its line, and half the line's length. Z carries the glow. */
    private static final String VERTEX_SHADER = """
            attribute vec3 a_position;
            attribute vec3 a_normal;
            attribute vec4 a_color;
            uniform mat4 u_projModelView;
            varying vec4 v_color;
            varying vec4 v_line;
            void main() {
                v_color = a_color;
                v_line = vec4(a_normal, a_position.z);
                gl_Position = u_projModelView * vec4(a_position.xy, 0.0, 1.0);
            }
            """;

    private static final String FRAGMENT_SHADER = "const float REACH = " + GLOW_REACH + ";\n" + """
            varying vec4 v_color;
            varying vec4 v_line;
            void main() {
                float away = length(vec2(max(abs(v_line.x) - v_line.z, 0.0), v_line.y));
                float pixel = max(length(vec2(dFdx(v_line.y), dFdy(v_line.y))), 0.001);
                float core = clamp((1.0 - away) / pixel + 0.5, 0.0, 1.0);
                float halo = 0.7 * v_line.w * pow(max(1.0 - away / REACH, 0.0), 2.5);
                vec3 hot = mix(v_color.rgb, vec3(1.0), 0.4 * v_line.w * v_color.a);
                gl_FragColor = vec4(mix(v_color.rgb * halo, hot, core) * v_color.a, 1.0);
            }
            """;

    private final ShaderProgram shader = new ShaderProgram(VERTEX_SHADER, FRAGMENT_SHADER);
    private final ImmediateModeRenderer20 batch = new ImmediateModeRenderer20(BATCH_VERTICES, true, true, 0, shader);
    private final Color color = new Color();
    private float exposure = 1;
    private float thickness = 1;
    private float glow;

    Neon() {
        if (!shader.isCompiled()) {
            throw new IllegalStateException("The line shader did not compile: " + shader.getLog());
        }
    }

    /** Runs {@code drawing} in a viewport's coordinates, dimmed to an exposure from 0 to 1. */
    void draw(Viewport viewport, float exposure, Runnable drawing) {
        this.exposure = exposure;
        Gdx.gl.glEnable(GL20.GL_BLEND);
        Gdx.gl.glBlendEquation(GL30.GL_MAX);
        batch.begin(viewport.getCamera().combined, GL20.GL_TRIANGLES);
        drawing.run();
        batch.end();
    }

    /** Darkens what has been drawn near the top edge, so that words can be read over it. */
    void shadeTop(Viewport viewport, float depth) {
        Vector3 right = Vector3.RIGHT.times(viewport.getWorldWidth() / 2);
        Vector3 top = Vector3.UP.times(viewport.getWorldHeight() / 2);
        Vector3 bottom = top.minus(Vector3.UP.times(depth));
        Gdx.gl.glBlendEquation(GL20.GL_FUNC_ADD);
        Gdx.gl.glBlendFunc(GL20.GL_DST_COLOR, GL20.GL_ZERO);
        batch.begin(viewport.getCamera().combined, GL20.GL_TRIANGLE_STRIP);
        color.set(Color.WHITE, 0.1f);
        solid(top.minus(right));
        solid(top.plus(right));
        color.set(Color.WHITE);
        solid(bottom.minus(right));
        solid(bottom.plus(right));
        batch.end();
    }

    /** Takes up a glowing pen. The thickness is measured from the middle of a line to its edge. */
    Neon pen(Color ink, float brightness, float thickness) {
        color.set(ink, Mathf.clamp01(brightness) * exposure);
        this.thickness = thickness;
        glow = 1;
        return this;
    }

    /** Lowers the present pen's glow from 1, as far as 0 for none. */
    void setGlow(float glow) {
        this.glow = glow;
    }

    void line(Vector3 from, Vector3 to) {
        float length = from.distance(to);
        Vector3 along = length > 0 ? to.minus(from).times(thickness / length) : Vector3.RIGHT.times(thickness);
        Vector3 middle = from.lerp(to, 0.5f);
        float half = length / 2 / thickness;
        float side = glow > 0 ? GLOW_REACH : 3;
        float end = half + side;
        reserve(6);
        corner(middle, along, -end, -side, half);
        corner(middle, along, end, -side, half);
        corner(middle, along, end, side, half);
        corner(middle, along, -end, -side, half);
        corner(middle, along, end, side, half);
        corner(middle, along, -end, side, half);
    }

    void outline(List<Vector3> points) {
        for (int index = 0; index < points.size(); index++) {
            line(points.get(index), points.get((index + 1) % points.size()));
        }
    }

    /** A share of a circle, clockwise from the top. */
    void arc(Vector3 center, float radius, float share) {
        int segments = Mathf.ceilToInt(share * 64);
        Vector3 last = center.plus(Vector3.UP.times(radius));
        for (int segment = 1; segment <= segments; segment++) {
            float angle = MathUtils.PI2 * share * segment / segments;
            Vector3 next = center.plus(new Vector3(MathUtils.sin(angle), MathUtils.cos(angle), 0).times(radius));
            line(last, next);
            last = next;
        }
    }

    /** Fills a shape whose whole outline can be seen from {@code center}. */
    void fill(Vector3 center, List<Vector3> points) {
        for (int index = 0; index < points.size(); index++) {
            reserve(3);
            solid(center);
            solid(points.get(index));
            solid(points.get((index + 1) % points.size()));
        }
    }

    @Override
    public void close() {
        batch.dispose();
        shader.dispose();
    }

    private void corner(Vector3 middle, Vector3 along, float forward, float sideways, float half) {
        batch.color(color);
        batch.normal(forward, sideways, half);
        batch.vertex(
                middle.x() + along.x() * forward - along.y() * sideways,
                middle.y() + along.y() * forward + along.x() * sideways,
                glow);
    }

    private void solid(Vector3 point) {
        batch.color(color);
        batch.normal(0, 0, 0);
        batch.vertex(point.x(), point.y(), 0);
    }

    private void reserve(int vertices) {
        if (batch.getNumVertices() + vertices > BATCH_VERTICES) {
            batch.flush();
        }
    }
}
