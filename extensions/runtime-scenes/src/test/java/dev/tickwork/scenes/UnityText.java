package dev.tickwork.scenes;

import java.util.HexFormat;
import java.util.stream.Stream;

/** Writes files in Unity's dialect. An object's transform has the id after the object's own. */
final class UnityText {
    private final StringBuilder text = new StringBuilder("%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n");

    /** A guid made from a file's name. */
    static String guid(String file) {
        return HexFormat.of().toHexDigits(file.hashCode()).repeat(4);
    }

    static String pointer(long id, String file) {
        return "{fileID: " + id + ", guid: " + guid(file) + ",\n        type: 3}";
    }

    static String override(String file, long target, String path, String value, long reference) {
        return "  - target: " + pointer(target, file) + "\n    propertyPath: " + path + "\n    value: " + value
                + "\n    objectReference: {fileID: " + reference + "}";
    }

    static String override(String file, long target, String path, String value) {
        return override(file, target, path, value, 0);
    }

    UnityText document(int classId, Object id, String className, String... fields) {
        text.append("--- !u!" + classId + " &" + id + "\n" + className + ":\n");
        Stream.of(fields).flatMap(String::lines).forEach(line -> text.append("  " + line + "\n"));
        return this;
    }

    UnityText object(long id, String name, long father, String... transformFields) {
        document(1, id, "GameObject", "m_Name: " + name, "m_IsActive: 1");
        return component(
                4, id + 1, "Transform", id, "m_Father: {fileID: " + father + "}", String.join("\n", transformFields));
    }

    UnityText component(int classId, long id, String className, long owner, String... fields) {
        return document(classId, id, className, "m_GameObject: {fileID: " + owner + "}", String.join("\n", fields));
    }

    UnityText script(long id, long owner, String file, String... fields) {
        return component(
                114, id, "MonoBehaviour", owner, "m_Script: " + pointer(11500000, file), String.join("\n", fields));
    }

    /** The lines go after {@code m_Modifications:}, so they are overrides and then any further lists. */
    UnityText instance(long id, String file, long parent, String... lines) {
        return document(
                1001,
                id,
                "PrefabInstance",
                "m_Modification:",
                "  m_TransformParent: {fileID: " + parent + "}",
                "  m_Modifications:",
                String.join("\n", lines),
                "m_SourcePrefab: " + pointer(100100000, file));
    }

    UnityText stripped(int classId, long id, long instance, String file, long source) {
        return document(
                classId,
                id + " stripped",
                "Stripped",
                "m_CorrespondingSourceObject: " + pointer(source, file),
                "m_PrefabInstance: {fileID: " + instance + "}");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
