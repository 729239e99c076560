package dev.tickwork.scenes.unity;

import static java.util.Objects.requireNonNullElse;

import dev.tickwork.scenes.asset.AssetIndex.Asset;
import dev.tickwork.scenes.asset.ClassIds;
import dev.tickwork.scenes.asset.Pointer;
import dev.tickwork.scenes.asset.UnityDocument;
import dev.tickwork.scenes.report.ImportReport.Kind;
import dev.tickwork.scenes.text.Node;
import dev.tickwork.scenes.text.Root;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** The one object that stands for an instance of a model, or of a prefab that cannot be read. */
record Placeholder(String name, Kind kind, String subject) {
    private static final long MODEL_ROOT_OBJECT = 919132149155446097L;
    private static final long MODEL_ROOT_TRANSFORM = -8679921383154817045L;

    /** The older importer numbers objects from 100000 and their transforms from 400000. */
    private static final long FIRST_OLD_TRANSFORM = 400_000;

    private static final long OLD_RANGE = 10_000;
    private static final long OLD_OBJECT_TO_TRANSFORM = 300_000;

    private static final Pattern POSE = Pattern.compile("m_Local(Position|Rotation|EulerAnglesHint)\\.[xyzw]");

    /** More than all ten parts of a pose. */
    private static final int WEIGHT_OF_ROOT_ORDER = 11;

    /** A layout of one object, under the ids that the instance's overrides show its root to have. */
    static Layout layoutOf(Placement placement, List<Node> overrides) {
        UnityDocument document = placement.document();
        String file = document.where().file();
        long transformId = targetOf(overrides, file, MODEL_ROOT_TRANSFORM, Placeholder::weightAsTransform);
        boolean old = transformId >= FIRST_OLD_TRANSFORM && transformId < FIRST_OLD_TRANSFORM + OLD_RANGE;
        long objectId = old
                ? transformId - OLD_OBJECT_TO_TRANSFORM
                : transformId == MODEL_ROOT_TRANSFORM
                        ? MODEL_ROOT_OBJECT
                        : targetOf(overrides, file, MODEL_ROOT_OBJECT, path -> path.equals("m_Name") ? 1 : 0);
        Placeholder placeholder = describe(placement, old || transformId == MODEL_ROOT_TRANSFORM);
        IdTable ids = new IdTable();
        ids.add(objectId, 0);
        ids.add(transformId, 1);
        Element transform = new Element(document, ClassIds.TRANSFORM, placeholder, ids, 1);
        transform.owner = -1;
        return new Layout(List.of(new Element(document, ClassIds.GAME_OBJECT, placeholder, ids, 0), transform), ids, 1);
    }

    private static Placeholder describe(Placement placement, boolean hasIdsOfAModel) {
        Asset asset = placement.asset();
        if (asset == null) {
            String guid =
                    requireNonNullElse(Placement.sourceOf(placement.document()).guid(), "none");
            return hasIdsOfAModel
                    ? new Placeholder("<model " + guid + ">", Kind.MODEL, "guid " + guid)
                    : new Placeholder(
                            "<missing " + guid + ">",
                            Kind.UNREADABLE_PREFAB,
                            "guid " + guid + ": no .meta file under the root has it");
        }
        return asset.is(".prefab")
                ? new Placeholder(
                        Root.stem(asset.file()), Kind.UNREADABLE_PREFAB, asset.file() + ": " + placement.obstacle())
                : new Placeholder(Root.stem(asset.file()), Kind.MODEL, asset.file());
    }

    /** An instance overrides its root's whole pose, changed or not, and a part's only where it was changed. */
    private static int weightAsTransform(String path) {
        if (path.equals("m_RootOrder")) {
            return WEIGHT_OF_ROOT_ORDER;
        }
        return POSE.matcher(path).matches() ? 1 : 0;
    }

    /** The usual id if any override targets it, and otherwise the first of the targets whose overrides weigh most. */
    private static long targetOf(List<Node> overrides, String file, long usual, ToIntFunction<String> weightOfPath) {
        Map<Long, Integer> weights = new LinkedHashMap<>();
        for (Node override : overrides) {
            long target = Pointer.of(override.get("target"), file).fileId();
            Node path = override.get("propertyPath");
            if (target == usual) {
                return usual;
            }
            if (path != null && target != 0) {
                weights.merge(target, weightOfPath.applyAsInt(path.asText(file)), Integer::sum);
            }
        }
        return weights.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .reduce((best, next) -> next.getValue() > best.getValue() ? next : best)
                .map(Map.Entry::getKey)
                .orElse(usual);
    }
}
