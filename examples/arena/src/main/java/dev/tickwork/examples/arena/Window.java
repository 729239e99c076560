package dev.tickwork.examples.arena;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;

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
        new Lwjgl3Application(application, configuration);
    }
}
