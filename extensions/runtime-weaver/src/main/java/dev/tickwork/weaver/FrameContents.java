package dev.tickwork.weaver;

import java.util.BitSet;
import org.objectweb.asm.tree.AbstractInsnNode;

/** What is known of a frame's slots at one instruction of its running body, by the locals they belong to. */
final class FrameContents {
    /** Locals whose slot surely has their present value. */
    final BitSet current = new BitSet();

    /** Locals whose reference slot may not be null. */
    final BitSet held = new BitSet();

    private boolean reached;

    /** Just after resuming at a point. */
    static FrameContents at(Point point) {
        FrameContents contents = new FrameContents();
        contents.current.or(point.saved());
        contents.held.or(point.savedReferences());
        return contents;
    }

    FrameContents after(AbstractInsnNode instruction) {
        FrameContents after = new FrameContents();
        after.merge(this);
        int written = FlowGraph.localWrittenBy(instruction);
        if (written >= 0) {
            after.current.clear(written);
        }
        return after;
    }

    /** Allows for another way of getting here, and says whether that changed anything. */
    boolean merge(FrameContents other) {
        int currentBefore = current.cardinality();
        int heldBefore = held.cardinality();
        held.or(other.held);
        if (!reached) {
            reached = true;
            current.or(other.current);
            return true;
        }
        current.and(other.current);
        return current.cardinality() != currentBefore || held.cardinality() != heldBefore;
    }
}
