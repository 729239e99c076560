import org.jspecify.annotations.NullMarked;

/** The frame: a loop that drives behaviours on game objects through Unity's lifecycle. */
@NullMarked
module dev.tickwork.core {
    requires transitive dev.tickwork.bounds;
    requires transitive dev.tickwork.coroutines;
    requires jdk.jfr;
    requires org.slf4j;
    requires static org.jspecify;

    exports dev.tickwork.core;
    exports dev.tickwork.core.collision;
}
