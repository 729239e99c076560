package dev.tickwork.net.server;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other servers away from a snapshot, which cannot carry a lock itself, since every save replaces it.
 *
 * <p>It takes two files. On POSIX, a process that closes any channel to a file loses its lock on that file. So a second
 * server in this JVM is turned away at the outer one, and never opens the inner, which holds against other processes.
 */
record SaveLock(FileChannel outer, FileChannel inner) implements Closeable {
    /** Null if another server has it. */
    static @Nullable SaveLock tryToTake(Path snapshot) throws IOException {
        FileChannel outer = tryToLock(snapshot, ".gate");
        FileChannel inner = null;
        try {
            inner = outer == null ? null : tryToLock(snapshot, ".lock");
            return outer == null || inner == null ? null : new SaveLock(outer, inner);
        } finally {
            if (outer != null && inner == null) {
                outer.close();
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (outer) {
            inner.close();
        }
    }

    private static @Nullable FileChannel tryToLock(Path snapshot, String suffix) throws IOException {
        FileChannel channel = FileChannel.open(
                snapshot.resolveSibling("." + snapshot.getFileName() + suffix),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
            return locked ? channel : null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return null;
        } finally {
            if (!locked) {
                channel.close();
            }
        }
    }
}
