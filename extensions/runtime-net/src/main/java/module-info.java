import org.jspecify.annotations.NullMarked;

/** A world and its workers in separate processes, over TCP. */
@NullMarked
module dev.tickwork.net {
    requires transitive dev.tickwork.world;
    requires com.nimbusds.jose.jwt;
    requires io.netty.buffer;
    requires io.netty.codec;
    requires io.netty.common;
    requires io.netty.handler;
    requires io.netty.transport;
    requires org.slf4j;
    requires org.snakeyaml.engine;
    requires static org.jspecify;

    exports dev.tickwork.net;
    exports dev.tickwork.net.server;
}
