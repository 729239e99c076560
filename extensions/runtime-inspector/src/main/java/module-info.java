import org.jspecify.annotations.NullMarked;

/** A page in the browser that shows a running loop or world. */
@NullMarked
module dev.tickwork.inspector {
    requires transitive dev.tickwork.core;
    requires com.google.gson;
    requires jdk.httpserver;
    requires org.slf4j;
    requires static dev.tickwork.world;
    requires static org.jspecify;

    exports dev.tickwork.inspector;

    opens dev.tickwork.inspector.loop to
            com.google.gson;
    opens dev.tickwork.inspector.view to
            com.google.gson;
    opens dev.tickwork.inspector.world to
            com.google.gson;
}
