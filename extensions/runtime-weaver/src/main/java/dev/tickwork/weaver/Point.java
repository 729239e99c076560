package dev.tickwork.weaver;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * A place where a body begins to run: its entry, or a marker that it suspended at.
 *
 * <p>Operands that are pending under the marker's argument count as locals here, from {@code firstOperand} on.
 *
 * @param number 0 for the entry
 * @param marker the call, or null for the entry
 * @param types the verifier's type of each local, by slot
 * @param saved the locals that are in the frame while the body is suspended here
 */
record Point(int number, @Nullable AbstractInsnNode marker, List<Object> types, int firstOperand, BitSet saved) {
    Object type(int local) {
        return types.get(local);
    }

    BitSet savedReferences() {
        BitSet references = new BitSet();
        saved.stream().filter(local -> !TypeState.isPrimitive(type(local))).forEach(references::set);
        return references;
    }

    /** The locals of the pending operands, from the bottom of the stack. */
    List<Integer> operands() {
        return IntStream.range(firstOperand, types.size())
                .filter(local -> !type(local).equals(Opcodes.TOP))
                .boxed()
                .toList();
    }
}
