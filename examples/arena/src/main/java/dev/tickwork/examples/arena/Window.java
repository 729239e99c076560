package dev.tickwork.examples.arena;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.utils.GdxRuntimeException;

/** The desktop window. */
final class Window {
    private Window() {}

    /** Runs the application until its window closes. */
    static void open(ApplicationAdapter application) {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setTitle("Tickwork Arena");
        configuration.setWindowedMode(1280, 720);
        configuration.setForegroundFPS(240);
        configuration.disableAudio(true);
        try {
            new Lwjgl3Application(application, configuration);
        } catch (GdxRuntimeException failure) {
            // libGDX has a graphics object only once there is a window, so any later failure is the game's own.
            if (Gdx.graphics != null) {
                throw failure;
            }
            System.err.println(
                    "The game needs a display with OpenGL 2, and could not open a window: " + failure.getMessage());
            System.exit(1);
        }
    }
}
