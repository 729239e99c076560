package dev.tickwork.scenes;

import dev.tickwork.scenes.report.ImportReport;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** A Unity project in the empty folder, with the scripts of the test game. */
abstract class UnityFixture extends FolderFixture {
    static final String SCENE = "Assets/Level.unity";
    static final String GUARD = "Assets/Guard.prefab";
    static final String PATROL = "Assets/Patrol.cs";
    static final String SPAWNER = "Assets/Spawner.cs";
    static final String EVERYTHING = "Assets/Everything.cs";

    ImportReport report;

    @BeforeEach
    void writeProject() {
        List.of(PATROL, SPAWNER, EVERYTHING).forEach(script -> meta(script, ""));
        asset(
                GUARD,
                new UnityText()
                        .object(10, "Guard", 0)
                        .script(12, 10, PATROL, "speed: 2", "target: {fileID: 21}")
                        .component(65, 13, "BoxCollider", 10, "m_Size: {x: 1, y: 2, z: 3}")
                        .object(20, "Spear", 11, "m_LocalPosition: {x: 1, y: 2, z: 3}")
                        .object(30, "Tip", 21));
    }

    void meta(String file, String more) {
        write(file + ".meta", "fileFormatVersion: 2\nguid: " + UnityText.guid(file) + "\n" + more);
    }

    void asset(String file, Object text) {
        write(file, text.toString());
        meta(file, "");
    }

    UnityProject project() {
        return UnityProject.open(folder).scriptPackage(GAME);
    }

    void load(UnityText scene) {
        write(SCENE, scene.toString());
        loadUnity();
    }

    void loadUnity() {
        UnityScene scene = project().scene(Path.of(SCENE));
        report = scene.report();
        loop.scenes().load(scene);
    }

    /** The report, but for the settings that most tests do not write. */
    List<String> leftBehind() {
        return report.entries().stream()
                .filter(entry -> entry.kind() != ImportReport.Kind.SETTING)
                .map(entry -> entry.kind() + " " + entry.count() + " " + entry.subject())
                .toList();
    }
}
