package dev.tickwork.scenes.format;

import static dev.tickwork.scenes.text.Words.quote;
import static java.util.Objects.requireNonNull;

import dev.tickwork.core.Prefab;
import dev.tickwork.scenes.plan.LatePrefab;
import dev.tickwork.scenes.report.SceneFileException;
import dev.tickwork.scenes.text.Limits;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.text.Root;
import dev.tickwork.scenes.text.Text;
import dev.tickwork.scenes.types.Registry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** One read of a file and of all the prefabs that it needs, each once. Nothing is expanded until its size is known. */
public final class Loader {
    private static final double SHARE_OF_PARSING = 0.8;

    private final Root root;
    private final Vocabulary vocabulary;
    private final Map<String, Document> documents = new HashMap<>();
    private final List<String> chain = new ArrayList<>();
    private final Map<String, LatePrefab> prefabs = new HashMap<>();
    private final Map<Prefab, String> prefabFiles = new HashMap<>();
    private final Queue<Runnable> pending = new ArrayDeque<>();
    private long objectCount;
    private long partCount;

    /** With a listener, components of unknown classes are left out and it is told their names. */
    public Loader(Root root, Registry registry, @Nullable Consumer<String> onUnknown) {
        this.root = root;
        this.vocabulary = new Vocabulary(registry, onUnknown);
    }

    public Expansion scene(String file, DoubleConsumer progress) {
        Document document = document(file, new Location(file, 0));
        progress.accept(SHARE_OF_PARSING);
        Expansion expansion = expand(document);
        finish();
        return expansion;
    }

    public Prefab prefab(String file) {
        LatePrefab prefab = link(file, new Location(file, 0));
        finish();
        return prefab.get();
    }

    /** The file of each prefab made so far. */
    public Map<Prefab, String> prefabFiles() {
        return prefabFiles;
    }

    /** A field may name the very prefab that holds it, so these are read afterwards and not while nesting. */
    private LatePrefab link(String file, Location where) {
        return prefabs.computeIfAbsent(file, unseen -> {
            LatePrefab late = new LatePrefab();
            pending.add(() -> {
                Expansion expansion = expand(prefabDocument(file, where));
                late.set(Prefab.of(expansion.plan().roots().get(0).name, expansion::build));
                prefabFiles.put(late.get(), file);
            });
            return late;
        });
    }

    private void finish() {
        while (!pending.isEmpty()) {
            pending.remove().run();
        }
    }

    private Expansion expand(Document document) {
        objectCount += document.objectCount;
        partCount += document.partCount;
        Limits.checkExpansion(objectCount, partCount, new Location(document.file(), 0));
        return new Expansion(document);
    }

    private Document prefabDocument(String file, Location where) {
        Document document = document(file, where);
        if (!document.prefab) {
            throw where.error(quote(file) + " is a scene, not a prefab. A prefab has 'root:' in place of 'objects:'.");
        }
        return document;
    }

    private Document document(String file, Location where) {
        Limits.checkNesting(chain, file, where);
        Document document = documents.get(file);
        if (document == null) {
            document = new Document(read(file, where), prefabFiles);
            DocumentParser.parse(document, vocabulary, this::link);
            chain.add(file);
            measure(document);
            chain.remove(chain.size() - 1);
            documents.put(file, document);
        }
        return document;
    }

    private Text read(String file, Location where) {
        try {
            return root.read(file);
        } catch (SceneFileException unreadable) {
            throw where.line() == 0 ? unreadable : where.error("the prefab " + unreadable.getMessage(), unreadable);
        }
    }

    private void measure(Document document) {
        for (ObjectSpec spec : document.declared) {
            if (spec.prefabFile == null) {
                document.objectCount++;
            } else {
                Document prefab = prefabDocument(spec.prefabFile, requireNonNull(spec.prefabWhere));
                spec.prefab = prefab;
                document.objectCount += prefab.objectCount;
                document.partCount += prefab.partCount + 1;
                document.valueCount += prefab.valueCount;
                document.partial |= prefab.partial;
                document.nesting = Math.max(document.nesting, prefab.nesting + 1);
                Limits.check(
                        document.nesting,
                        Limits.PREFAB_DEPTH,
                        "levels of nested prefabs",
                        document.file(),
                        spec.where.line());
            }
            Limits.checkExpansion(document.objectCount, document.partCount, spec.where);
            Limits.check(
                    document.valueCount,
                    Limits.VALUES,
                    "keys and values once prefabs are expanded",
                    document.file(),
                    spec.where.line());
        }
    }
}
