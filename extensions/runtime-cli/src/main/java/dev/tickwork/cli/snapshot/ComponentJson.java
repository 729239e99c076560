package dev.tickwork.cli.snapshot;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.tickwork.schema.ComponentDefinition;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.MalformedDataException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An entity's components as JSON. Bytes, and data that the schema does not explain, are hexadecimal strings. */
final class ComponentJson {
    /** What JSON lets stand, and a terminal would act on. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}&&[\\x{0}-\\x{FFFF}]]");

    private ComponentJson() {}

    static JsonObject of(Entity entity, Schema schema) {
        JsonObject components = new JsonObject();
        entity.components().forEach((id, data) -> {
            ComponentDefinition component = schema.component(id);
            if (component == null) {
                components.add("#" + id, valueOf(data));
                return;
            }
            try {
                components.add(
                        component.qualifiedName(), valueOf(component.data().describe(data)));
            } catch (MalformedDataException mismatch) {
                JsonObject raw = new JsonObject();
                raw.addProperty("error", "not a " + component.qualifiedName() + ": " + mismatch.getMessage());
                raw.add("bytes", valueOf(data));
                components.add("#" + id, raw);
            }
        });
        return components;
    }

    static String textOf(JsonElement json) {
        return INVISIBLE
                .matcher(json.toString())
                .replaceAll(found -> Matcher.quoteReplacement(
                        "\\u" + HexFormat.of().toHexDigits(found.group().charAt(0))));
    }

    private static JsonElement valueOf(Object value) {
        if (value instanceof Map<?, ?> map) {
            JsonObject object = new JsonObject();
            map.forEach((key, held) ->
                    object.add(key instanceof Map<?, ?> ? valueOf(key).toString() : key.toString(), valueOf(held)));
            return object;
        } else if (value instanceof List<?> list) {
            JsonArray array = new JsonArray();
            list.forEach(element -> array.add(valueOf(element)));
            return array;
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new JsonPrimitive(number);
        }
        return value instanceof Boolean flag ? new JsonPrimitive(flag) : new JsonPrimitive(value.toString());
    }
}
