package dev.tickwork.scenes;

import dev.tickwork.core.Component;
import dev.tickwork.core.Prefab;
import dev.tickwork.scenes.asset.AssetIndex;
import dev.tickwork.scenes.asset.ProjectRoot;
import dev.tickwork.scenes.report.ImportReport;
import dev.tickwork.scenes.report.SceneFileException;
import dev.tickwork.scenes.text.Folder;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.types.Registry;
import dev.tickwork.scenes.unity.Imported;
import dev.tickwork.scenes.unity.Importer;
import dev.tickwork.scenes.unity.Options;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A Unity project on disk, whose text scenes and prefabs can be loaded into a loop.
 *
 * <pre>{@code
 * UnityProject project = UnityProject.open(Path.of("MyGame")).script("EnemyAI", Enemy.class);
 * loop.scenes().load(project.scene(Path.of("Assets/Scenes/Arena.unity")));
 * }</pre>
 *
 * <p>Nothing outside the root is read, and no class is made but colliders and those that scripts are mapped to. A damaged
 * file is thrown as a {@link SceneFileException}; what merely has no counterpart is counted in an {@link ImportReport}.
 * The {@code .meta} files are read once, at the first use. One instance can serve any number of loops and threads.
 */
public final class UnityProject {
    private final Folder root;
    private volatile Options options = new Options(Registry.EMPTY, false);
    private @Nullable AssetIndex assets;

    private UnityProject(Folder root) {
        this.root = root;
    }

    /** The project or repository in this folder, which must also hold any packages that lie outside the project. */
    public static UnityProject open(Path root) {
        return new UnityProject(new Folder(root));
    }

    /**
     * The project that a scene or prefab belongs to. Its root is the repository, where one is seen within three levels
     * above the folder that has {@code ProjectSettings}, and otherwise that folder.
     */
    public static UnityProject containing(Path file) {
        return open(ProjectRoot.of(file));
    }

    /** The folder outside which nothing is read. */
    public Path root() {
        return root.path();
    }

    /**
     * Maps a script to a Java class. The name is that of its file without {@code .cs}; for a script that has no
     * {@code .meta} file here, it is what the report calls it.
     *
     * @throws IllegalArgumentException if the class has no no-argument constructor, or the name is taken
     */
    public synchronized UnityProject script(String name, Class<? extends Component> type) {
        options = new Options(options.scripts().with(name, type), options.controllersAsCapsules());
        return this;
    }

    /** Maps each script to the component of the same name in this package, if there is one. */
    public UnityProject scriptPackage(String name) {
        return scriptPackage(name, Loaders.ofContext());
    }

    /** Like {@link #scriptPackage(String)}, with a loader other than this thread's context class loader. */
    public synchronized UnityProject scriptPackage(String name, ClassLoader loader) {
        options = new Options(options.scripts().withPackage(name, loader), options.controllersAsCapsules());
        return this;
    }

    /** Gives each CharacterController a capsule collider of its size, so that triggers and queries meet it. */
    public synchronized UnityProject characterControllersAsCapsules() {
        options = new Options(options.scripts(), true);
        return this;
    }

    /**
     * A scene, with the scripts mapped so far, by a path from the root or one that leads into it. It is read when it is
     * first needed. A prefab's file gives a scene of its one root, and so its report.
     */
    public UnityScene scene(Path file) {
        String name = root.nameOf(file);
        Options chosen = options;
        return new UnityScene(name, progress -> new Importer(root, assets(), chosen).read(name, progress));
    }

    /** Reads a prefab now. Keep the result: instantiating it reads no file. */
    public Prefab prefab(Path file) {
        Imported imported = scene(file).importedForUse(share -> {});
        if (!imported.isPrefab()) {
            throw new Location(root.nameOf(file), 0).error("this is not a .prefab file");
        }
        return Importer.prefabOf(imported.plan());
    }

    private synchronized AssetIndex assets() {
        if (assets == null) {
            assets = new AssetIndex(root);
        }
        return assets;
    }
}
