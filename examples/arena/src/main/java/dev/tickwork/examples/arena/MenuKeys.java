package dev.tickwork.examples.arena;

import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.InputAdapter;
import dev.tickwork.examples.arena.rules.Director;

/** Enter starts a match, P pauses it, and Escape pauses first and then quits. libGDX calls this between steps. */
final class MenuKeys extends InputAdapter {
    private final Director director;

    MenuKeys(Director director) {
        this.director = director;
    }

    @Override
    public boolean keyDown(int key) {
        switch (key) {
            case Keys.ENTER, Keys.NUMPAD_ENTER -> director.confirm();
            case Keys.P -> director.setPaused(director.screen() != Director.Screen.PAUSED);
            case Keys.ESCAPE -> escape();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void escape() {
        if (director.screen() == Director.Screen.PLAYING) {
            director.setPaused(true);
        } else {
            director.loop().quit();
        }
    }
}
