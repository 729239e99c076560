package dev.tickwork.scenes.asset;

import dev.tickwork.scenes.text.Node;
import dev.tickwork.scenes.types.Numbers;
import org.jspecify.annotations.Nullable;

/** A reference as Unity writes it: to nothing if {@code fileId} is 0, and to the same file if it has no guid. */
public record Pointer(long fileId, @Nullable String guid) {
    public static final Pointer NULL = new Pointer(0, null);

    public static Pointer of(@Nullable Node node, String file) {
        if (node == null || node.isBlank()) {
            return NULL;
        }
        Node fileId = node.get("fileID");
        if (fileId == null) {
            // The editor writes this for what it had not saved anywhere.
            if (node.get("instanceID") != null) {
                return NULL;
            }
            throw node.expected("a reference, as in {fileID: 0}", file);
        }
        Node guid = node.get("guid");
        return new Pointer(
                Numbers.readWhole(fileId, file, Long.MIN_VALUE, Long.MAX_VALUE),
                guid == null ? null : guid.asText(file));
    }

    public boolean isNull() {
        return fileId == 0;
    }
}
