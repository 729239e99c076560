import org.jspecify.annotations.NullMarked;

/** Game math that needs no game loop. */
@NullMarked
module dev.tickwork.bounds {
    requires static org.jspecify;

    exports dev.tickwork.bounds;
}
