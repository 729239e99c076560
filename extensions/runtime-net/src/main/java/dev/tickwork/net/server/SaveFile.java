package dev.tickwork.net.server;

import static java.util.Objects.requireNonNull;

import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.standard.Persistence;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The snapshot that a world resumes from and saves to. It is locked from before it is read until the last save. */
final class SaveFile implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WorldServer.class);

    private final Path file;
    private final SaveLock lock;
    private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);

    private SaveFile(Path file, SaveLock lock) {
        this.file = file;
        this.lock = lock;
    }

    static SaveFile open(Path given) throws IOException {
        Path file = Files.exists(given) ? given.toRealPath() : given.toAbsolutePath();
        if (Files.isDirectory(file)) {
            throw new IOException("Cannot save the world to " + given + ": it is a folder");
        }
        Path folder = Files.createDirectories(requireNonNull(file.getParent()));
        SaveLock lock = SaveLock.tryToTake(file);
        if (lock == null) {
            throw new IOException("Cannot save the world to " + given + ": another server is using that file");
        }
        try {
            deleteUnfinishedSaves(folder, file);
        } catch (IOException failure) {
            lock.close();
            throw failure;
        }
        return new SaveFile(file, lock);
    }

    /** The last save. A damaged one is an error and no reason to start afresh, which would overwrite it. */
    Snapshot loadOr(Snapshot initial) throws IOException {
        Snapshot start = initial;
        if (!Files.notExists(file)) {
            start = Snapshot.read(file);
            LOG.info("Loaded {} entities from {}", start.entities().size(), file);
        }
        long fleeting = start.entities().values().stream()
                .filter(entity -> !entity.components().containsKey(Persistence.ID))
                .count();
        if (fleeting > 0) {
            LOG.warn("{} of the starting entities have no Persistence, so saves to {} leave them out", fleeting, file);
        }
        return start;
    }

    /** Takes a snapshot now and writes it on another thread, unless the last is still being written. */
    void saveInBackground(Supplier<Snapshot> source) {
        if (!writing.isDone()) {
            LOG.warn("Skipped a snapshot: the last is still being written to {}", file);
            return;
        }
        Snapshot snapshot = source.get();
        writing = CompletableFuture.runAsync(
                () -> writeOrLog(snapshot), task -> new Thread(task, "tickwork-world-save").start());
    }

    void save(Snapshot snapshot) throws IOException {
        writing.join();
        try {
            snapshot.write(file);
        } catch (IOException failure) {
            throw new IOException("Cannot save the world to " + file + ": " + failure, failure);
        }
        LOG.info("Saved {} entities to {}", snapshot.entities().size(), file);
    }

    @Override
    public void close() throws IOException {
        writing.join();
        lock.close();
    }

    private void writeOrLog(Snapshot snapshot) {
        try {
            snapshot.write(file);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            LOG.error("Cannot save the world to {}, and will try again: {}", file, failure.toString());
        }
    }

    /** A process that is killed while it saves leaves its half-written file behind. */
    private static void deleteUnfinishedSaves(Path folder, Path file) throws IOException {
        Pattern unfinished = Pattern.compile(Pattern.quote("." + file.getFileName() + ".") + "[-0-9a-f]{36}\\.tmp");
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (unfinished.matcher(String.valueOf(entry.getFileName())).matches()) {
                    Files.deleteIfExists(entry);
                }
            }
        }
    }
}
