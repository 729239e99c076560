package dev.tickwork.bench.scenes;

import dev.tickwork.bounds.Vector3;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The objects of a {@link Level}, with the fields that the Unity editor saves for them. */
final class UnityLevel {
    static final String SCRIPT_GUID = "5e4715e4715e4715e4715e4715e47100";

    private static final int IDS_OF_AN_OBJECT = 4;

    private UnityLevel() {}

    static void writeObject(Writer out, int number, Vector3 position) throws IOException {
        long id = idOf(number);
        boolean root = number % Level.GROUP == 0;
        boolean scripted = number % Level.SCRIPTED == 0;
        String rootTransform = pointer(idOf(Level.rootOf(number)) + 1);
        String owner = "m_GameObject: " + pointer(id);
        out.write(number == 0 ? "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n" : "");
        String components = IntStream.rangeClosed(1, scripted ? 3 : 2)
                .mapToObj(offset -> "\n  - component: " + pointer(id + offset))
                .collect(Collectors.joining());
        String children = IntStream.range(1, Level.GROUP)
                .mapToObj(offset -> "\n  - " + pointer(idOf(number + offset) + 1))
                .collect(Collectors.joining());
        document(
                out,
                "1 &" + id + "\nGameObject",
                "serializedVersion: 6",
                "m_Component:" + components,
                "m_Layer: 0",
                "m_Name: Object " + number,
                "m_TagString: Untagged",
                "m_Icon: {fileID: 0}",
                "m_NavMeshLayer: 0",
                "m_StaticEditorFlags: 0",
                "m_IsActive: 1");
        document(
                out,
                "4 &" + (id + 1) + "\nTransform",
                owner,
                "m_LocalRotation: {x: 0, y: 0, z: 0, w: 1}",
                "m_LocalPosition: {x: " + position.x() + ", y: " + position.y() + ", z: " + position.z() + "}",
                "m_LocalScale: {x: 1, y: 1, z: 1}",
                "m_Children:" + (root ? children : " []"),
                "m_Father: " + (root ? pointer(0) : rootTransform),
                "m_RootOrder: " + (root ? number / Level.GROUP : number % Level.GROUP - 1),
                "m_LocalEulerAnglesHint: {x: 0, y: 0, z: 0}");
        document(
                out,
                "65 &" + (id + 2) + "\nBoxCollider",
                owner,
                "m_Material: {fileID: 0}",
                "m_IsTrigger: 0",
                "m_Enabled: 1",
                "serializedVersion: 2",
                "m_Size: {x: 1, y: 2, z: 1}",
                "m_Center: {x: 0, y: 0, z: 0}");
        if (scripted) {
            document(
                    out,
                    "114 &" + (id + 3) + "\nMonoBehaviour",
                    owner,
                    "m_Enabled: 1",
                    "m_EditorHideFlags: 0",
                    "m_Script: {fileID: 11500000, guid: " + SCRIPT_GUID + ", type: 3}",
                    "m_Name: ",
                    "m_EditorClassIdentifier: ",
                    "speed: 2.5",
                    "faction: Red",
                    "post: " + rootTransform);
        }
    }

    private static void document(Writer out, String header, String... fields) throws IOException {
        out.write("--- !u!" + header + ":\n" + """
                  m_ObjectHideFlags: 0
                  m_CorrespondingSourceObject: {fileID: 0}
                  m_PrefabInstance: {fileID: 0}
                  m_PrefabAsset: {fileID: 0}
                """);
        for (String field : fields) {
            out.write("  " + field + "\n");
        }
    }

    private static long idOf(int number) {
        return (number + 1L) * IDS_OF_AN_OBJECT;
    }

    private static String pointer(long id) {
        return "{fileID: " + id + "}";
    }
}
