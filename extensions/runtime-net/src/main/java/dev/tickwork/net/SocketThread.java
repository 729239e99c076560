package dev.tickwork.net;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The one daemon thread behind some connections. It lives only while one of them does, so nobody has to close it. */
final class SocketThread {
    private @Nullable EventLoopGroup group;
    private int users;

    synchronized EventLoopGroup acquire() {
        if (group == null) {
            group = new MultiThreadIoEventLoopGroup(
                    1, new DefaultThreadFactory("tickwork-worker-socket", true), NioIoHandler.newFactory());
        }
        users++;
        return group;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It may be that very thread which releases last.
    synchronized void release() {
        if (--users == 0 && group != null) {
            group.shutdownGracefully(0, 1, TimeUnit.SECONDS);
            group = null;
        }
    }
}
