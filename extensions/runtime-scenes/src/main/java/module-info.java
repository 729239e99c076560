import org.jspecify.annotations.NullMarked;

/** Scene and prefab files: Tickwork's own, and Unity's. */
@NullMarked
module dev.tickwork.scenes {
    requires transitive dev.tickwork.core;
    requires org.slf4j;
    requires org.snakeyaml.engine;
    requires static org.jspecify;

    exports dev.tickwork.scenes;
    exports dev.tickwork.scenes.report;
}
