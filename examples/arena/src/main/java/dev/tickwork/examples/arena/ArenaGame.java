package dev.tickwork.examples.arena;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.Phase;
import dev.tickwork.examples.arena.rules.Director;
import dev.tickwork.examples.arena.view.Renderer;

/** Opens the game. libGDX owns the window and the main loop, and steps Tickwork once a frame. */
public final class ArenaGame extends ApplicationAdapter {
    private final GameLoop loop = GameLoop.builder().seed(System.nanoTime()).build();

    private ArenaGame() {}

    public static void main(String[] args) {
        Window.open(new ArenaGame());
    }

    @Override
    public void create() {
        // As an extension, the renderer is closed with the loop.
        Renderer renderer = loop.extension(Renderer.class, Renderer::new);
        Director director = Director.install(loop, new KeyboardPilot(renderer));
        Gdx.input.setInputProcessor(new MenuKeys(director));
        loop.on(Phase.RENDER, () -> renderer.draw(director));
    }

    @Override
    public void render() {
        loop.step(Gdx.graphics.getDeltaTime());
        if (loop.isQuitRequested()) {
            Gdx.app.exit();
        }
    }

    /** libGDX calls this when the window is minimised. */
    @Override
    public void pause() {
        loop.setPaused(true);
    }

    @Override
    public void resume() {
        loop.setPaused(false);
    }

    @Override
    public void dispose() {
        loop.close();
    }
}
