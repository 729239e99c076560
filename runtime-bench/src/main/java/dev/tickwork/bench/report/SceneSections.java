package dev.tickwork.bench.report;

import dev.tickwork.bench.scenes.SceneLoading;
import java.util.List;

/** The table of scene files. */
final class SceneSections {
    static final List<Section> ALL = List.of(new Program("scenes", SceneLoading.class, List.of("-Xms2g", "-Xmx2g")));

    private SceneSections() {}
}
