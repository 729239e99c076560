package dev.tickwork.cli.scene;

import static java.util.Objects.requireNonNullElse;

import dev.tickwork.cli.paths.CommandPaths;
import dev.tickwork.core.SceneSource;
import dev.tickwork.scenes.SceneFiles;
import dev.tickwork.scenes.UnityProject;
import dev.tickwork.scenes.UnityScene;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a scene command works on, and how to read it. */
final class SceneInput {
    private static final Pattern UNITY_FILE = Pattern.compile("(?is).*\\.(unity|prefab)");

    @Parameters(paramLabel = "FILE", description = "A scene or prefab: Unity's if it ends in .unity or .prefab.")
    Path file = Path.of("");

    @Option(
            names = "--root",
            paramLabel = "DIR",
            description = "Read nothing outside this folder. Default: a Unity file's project or repository; otherwise"
                    + " the current folder if the file is in it, or else the file's folder.")
    @Nullable
    Path root;

    @Option(names = "--character-controllers", description = "Give Unity's CharacterControllers capsule colliders.")
    boolean controllers;

    @Mixin
    UserClasses classes = new UserClasses();

    boolean isUnity() {
        return UNITY_FILE.matcher(file.toString()).matches();
    }

    UnityScene openUnity() {
        UnityProject project = root == null ? UnityProject.containing(file) : UnityProject.open(root);
        classes.register(project::script, project::scriptPackage);
        if (controllers) {
            project.characterControllersAsCapsules();
        }
        return project.scene(located());
    }

    /** With a listener, components of unknown classes are left out, and it is told of each. */
    SceneSource openOwn(@Nullable Consumer<String> onUnknown) {
        SceneFiles files = SceneFiles.open(root == null ? defaultRoot() : root);
        classes.register(files::register, files::registerPackage);
        if (onUnknown != null) {
            files.skipUnknownComponents(onUnknown);
        }
        return files.scene(located());
    }

    void warnOfUnseenPackages(PrintWriter err) {
        classes.unseenPackages()
                .forEach(name -> err.println("tickwork: warning: the class path shows no package " + name));
    }

    /** A path is taken from the current folder as a shell would, and only failing that from a root that was given. */
    private Path located() {
        return root != null && !Files.exists(file) ? file : file.toAbsolutePath();
    }

    private Path defaultRoot() {
        Path absolute = file.toAbsolutePath().normalize();
        Path current = CommandPaths.current();
        return absolute.startsWith(current) ? current : requireNonNullElse(absolute.getParent(), absolute);
    }
}
