package dev.tickwork.examples.arena;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Buttons;
import com.badlogic.gdx.Input.Keys;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.examples.arena.rules.Pilot;
import dev.tickwork.examples.arena.rules.Player;
import dev.tickwork.examples.arena.view.Renderer;

/** WASD flies and space dashes. The mouse aims and fires, or the arrow keys do both. */
final class KeyboardPilot implements Pilot {
    private final Renderer renderer;
    private boolean aimingByMouse = true;

    KeyboardPilot(Renderer renderer) {
        this.renderer = renderer;
    }

    /** It reads only held keys, since a frame may have no fixed step in which to see one that was "just pressed". */
    @Override
    public Intent steer(Player player) {
        Vector3 move = new Vector3(axis(Keys.A, Keys.D), axis(Keys.S, Keys.W), 0);
        Vector3 arrows = new Vector3(axis(Keys.LEFT, Keys.RIGHT), axis(Keys.DOWN, Keys.UP), 0);
        boolean arrowHeld = arrows.sqrMagnitude() > 0;
        boolean buttonHeld = Gdx.input.isButtonPressed(Buttons.LEFT);
        aimingByMouse = !arrowHeld && (aimingByMouse || buttonHeld);

        Vector3 pointer = renderer.toWorld(Gdx.input.getX(), Gdx.input.getY());
        Vector3 aim = aimingByMouse ? pointer.minus(player.transform().position()) : arrows;
        return new Intent(move, aim, arrowHeld || buttonHeld, Gdx.input.isKeyPressed(Keys.SPACE));
    }

    private static float axis(int negativeKey, int positiveKey) {
        return (Gdx.input.isKeyPressed(positiveKey) ? 1 : 0) - (Gdx.input.isKeyPressed(negativeKey) ? 1 : 0);
    }
}
