package dev.tickwork.cli.scene;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.scenes.report.ImportReport;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One JSON object with every object of the scene, and what was left out. Each entry is a line. */
final class JsonListing {
    private final Gson gson =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();
    private final PrintWriter out;
    private String separator = "";

    private JsonListing(PrintWriter out) {
        this.out = out;
    }

    static void print(List<GameObject> roots, Omissions omissions, PrintWriter out) {
        JsonListing listing = new JsonListing(out);
        listing.beginList("{\"objects\": [");
        Listed.walk(roots, listed -> listing.add(fieldsOf(listed)));
        listing.beginList("\n], \"report\": [");
        ImportReport report = omissions.report();
        if (report != null) {
            report.entries().forEach(entry -> listing.add(fieldsOf(entry)));
        }
        out.print("\n], \"unknownClasses\": " + listing.gson.toJson(omissions.unknownClasses()) + "}\n");
    }

    private void beginList(String opening) {
        out.print(opening);
        separator = "\n";
    }

    private void add(Map<String, @Nullable Object> fields) {
        out.print(separator + gson.toJson(fields));
        separator = ",\n";
    }

    private static Map<String, @Nullable Object> fieldsOf(Listed listed) {
        GameObject object = listed.object();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("path", listed.path());
        fields.put("name", object.name());
        fields.put("depth", listed.depth());
        fields.put("activeSelf", object.activeSelf());
        fields.put("activeInHierarchy", object.activeInHierarchy());
        fields.put("tag", object.tag());
        fields.put("layer", object.layer());
        fields.put("position", numbersOf(object.transform().position()));
        fields.put("bounds", fieldsOf(listed.colliderBounds()));
        fields.put("meshBounds", fieldsOf(listed.meshBounds()));
        fields.put("components", listed.componentNames());
        fields.put(
                "colliders",
                listed.colliders().stream().map(JsonListing::fieldsOf).toList());
        return fields;
    }

    private static Map<String, @Nullable Object> fieldsOf(Collider collider) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("shape", Cells.shapeOf(collider));
        fields.put("trigger", collider.isTrigger());
        fields.put("enabled", collider.isEnabled());
        fields.put("static", collider.isStatic());
        fields.put("bounds", fieldsOf(collider.bounds()));
        return fields;
    }

    private static Map<String, @Nullable Object> fieldsOf(ImportReport.Entry entry) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("kind", entry.kind().name());
        fields.put("subject", entry.subject());
        fields.put("count", entry.count());
        fields.put("file", entry.file());
        fields.put("line", entry.line());
        return fields;
    }

    private static @Nullable Map<String, Object> fieldsOf(Bounds bounds) {
        if (bounds.isEmpty()) {
            return null;
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("min", numbersOf(bounds.min()));
        fields.put("max", numbersOf(bounds.max()));
        return fields;
    }

    /** JSON has no word for a number that overflowed, so that is null. */
    private static List<@Nullable BigDecimal> numbersOf(Vector3 vector) {
        List<@Nullable BigDecimal> numbers = new ArrayList<>();
        for (float value : new float[] {vector.x(), vector.y(), vector.z()}) {
            numbers.add(Float.isFinite(value) ? new BigDecimal(Cells.number(value)) : null);
        }
        return numbers;
    }
}
