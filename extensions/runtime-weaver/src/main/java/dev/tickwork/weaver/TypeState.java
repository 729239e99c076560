package dev.tickwork.weaver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The verifier's types before one instruction, taken from the class file's own stack map frames. Both lists go by
 * slot, so a long or a double is followed by {@code TOP}. A type is one of ASM's constants, an internal name, or the
 * label of the {@code new} that made an object whose constructor has yet to run.
 */
record TypeState(List<Object> locals, List<Object> stack) {
    /** The states before the wanted instructions, in their order. */
    static Map<AbstractInsnNode, TypeState> before(
            ClassNode type, MethodNode method, Predicate<AbstractInsnNode> wanted) {
        AnalyzerAdapter types = new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
        Map<AbstractInsnNode, TypeState> states = new LinkedHashMap<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (wanted.test(instruction)) {
                states.put(instruction, new TypeState(List.copyOf(types.locals), List.copyOf(types.stack)));
            }
            instruction.accept(types);
        }
        return states;
    }

    static TypeState atEntry(ClassNode type, MethodNode method) {
        AnalyzerAdapter types = new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
        return new TypeState(List.copyOf(types.locals), List.of());
    }

    /** The type of the stack slot that has {@code depth} others above it. */
    Object operand(int depth) {
        return stack.get(stack.size() - 1 - depth);
    }

    /** Rewrites the types in all the stack map frames of a method. */
    static void replaceInFrames(MethodNode method, UnaryOperator<Object> replacement) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof FrameNode frame) {
                frame.local.replaceAll(replacement);
                frame.stack.replaceAll(replacement);
            }
        }
    }

    /** The type whose instructions load and store a value of a verifier's type. */
    static Type kindOf(Object type) {
        if (type.equals(Opcodes.INTEGER)) {
            return Type.INT_TYPE;
        }
        if (type.equals(Opcodes.FLOAT)) {
            return Type.FLOAT_TYPE;
        }
        if (type.equals(Opcodes.LONG)) {
            return Type.LONG_TYPE;
        }
        return type.equals(Opcodes.DOUBLE) ? Type.DOUBLE_TYPE : InstructionAdapter.OBJECT_TYPE;
    }

    static boolean isPrimitive(Object type) {
        return kindOf(type).getSort() != Type.OBJECT;
    }
}
