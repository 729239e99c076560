package dev.tickwork.scenes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.tickwork.core.Prefab;
import dev.tickwork.core.SceneContent;
import dev.tickwork.core.SceneSource;
import dev.tickwork.scenes.plan.Plan;
import dev.tickwork.scenes.report.ImportReport;
import dev.tickwork.scenes.save.Saver;
import dev.tickwork.scenes.text.Folder;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.text.Root;
import dev.tickwork.scenes.text.Words;
import dev.tickwork.scenes.unity.Imported;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A scene of a {@link UnityProject}, for {@code loop.scenes().load} or {@code loadAsync}. It is read once, and can then
 * be loaded any number of times into any loops. Each load gives the loop the project's time steps, layer names, layer
 * matrix and script execution orders.
 */
public final class UnityScene implements SceneSource {
    private static final Logger LOG = LoggerFactory.getLogger(UnityScene.class);

    private final String file;
    private final Function<DoubleConsumer, Imported> reader;
    private @Nullable Imported imported;

    UnityScene(String file, Function<DoubleConsumer, Imported> reader) {
        this.file = file;
        this.reader = reader;
    }

    @Override
    public String name() {
        return Root.stem(file);
    }

    @Override
    public SceneContent read(DoubleConsumer progress) {
        Plan plan = importedForUse(progress).plan();
        return plan.asContent(plan::build);
    }

    /** What was not brought over. If the scene is loaded before this is asked for, a summary goes to the log. */
    public ImportReport report() {
        return imported(share -> {}).report();
    }

    /**
     * Writes it in Tickwork's format, with its prefab instances written out. Prefabs that its fields point to go into a
     * folder beside the file, named after it. Each file is replaced in one step, and none until all are ready.
     *
     * @param options {@link StandardCopyOption#REPLACE_EXISTING} to replace files that exist, which are otherwise refused
     * @return the files written, this one last
     */
    public List<Path> convert(Path output, CopyOption... options) {
        if (output.toString().matches("(?is).*\\.(unity|prefab)")) {
            throw new Location(output.toString(), 0).error("this is a name for one of Unity's files. End it in .yaml.");
        }
        for (CopyOption option : options) {
            if (option != StandardCopyOption.REPLACE_EXISTING) {
                throw new IllegalArgumentException("options may hold only REPLACE_EXISTING, but held " + option);
            }
        }
        Imported read = imported(share -> {});
        Path target = output.toAbsolutePath().normalize();
        Path existing = Stream.iterate(requireNonNullElse(target.getParent(), target), Path::getParent)
                .filter(Files::isDirectory)
                .findFirst()
                .orElseThrow();
        Folder folder = new Folder(existing);
        String name = folder.nameOf(target);
        Map<Prefab, String> prefabFiles = namePrefabs(read, name);
        Saver saver = new Saver(folder, read.classes(), prefabFiles::get);
        Map<String, String> texts = new LinkedHashMap<>();
        for (Imported.Linked linked : read.prefabs()) {
            texts.computeIfAbsent(
                    requireNonNull(prefabFiles.get(linked.prefab())), each -> saver.textOf(linked.plan(), true, each));
        }
        texts.put(name, saver.textOf(read.plan(), read.isPrefab(), name));
        if (!List.of(options).contains(StandardCopyOption.REPLACE_EXISTING)) {
            texts.keySet().forEach(folder::requireAbsent);
        }
        texts.forEach((each, text) -> folder.write(each, text.getBytes(UTF_8)));
        return texts.keySet().stream().map(folder::resolve).toList();
    }

    @Override
    public String toString() {
        return "Unity scene " + Words.quote(file);
    }

    synchronized Imported importedForUse(DoubleConsumer progress) {
        boolean unseen = imported == null;
        Imported read = imported(progress);
        if (unseen && !read.report().entries().isEmpty()) {
            Map<ImportReport.Kind, Integer> counts = new TreeMap<>();
            read.report().entries().forEach(entry -> counts.merge(entry.kind(), entry.count(), Integer::sum));
            LOG.info(
                    "Not brought over from {}: {}. UnityScene.report() has the details.",
                    Words.printable(file),
                    counts);
        }
        return read;
    }

    private synchronized Imported imported(DoubleConsumer progress) {
        if (imported == null) {
            imported = reader.apply(progress);
        }
        return imported;
    }

    private static Map<Prefab, String> namePrefabs(Imported read, String output) {
        String folder = output.substring(0, output.lastIndexOf('/') + 1) + Root.stem(output) + "-prefabs/";
        Map<Prefab, String> files = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Imported.Linked linked : read.prefabs()) {
            String stem = Root.stem(linked.file()).replaceAll("[:\\\\]", "_");
            String free = stem;
            for (int number = 2; !taken.add(free.toLowerCase(Locale.ROOT)); number++) {
                free = stem + "-" + number;
            }
            files.put(linked.prefab(), folder + free + ".prefab.yaml");
        }
        return files;
    }
}
