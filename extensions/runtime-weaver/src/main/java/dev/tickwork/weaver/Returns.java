package dev.tickwork.weaver;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * What a method returns. Where branches meet, stack map frames give only the declared type, so values are also followed
 * from where they are made.
 */
final class Returns {
    private Returns() {}

    /** Whether it returns at all, and only values of this type. */
    static boolean areAll(Type wanted, ClassNode type, MethodNode method) {
        Frame<BasicValue>[] flow = follow(wanted, type, method);
        var returns = TypeState.before(type, method, instruction -> instruction.getOpcode() == Opcodes.ARETURN);
        return !returns.isEmpty()
                && returns.entrySet().stream().allMatch(exit -> {
                    Frame<BasicValue> frame = flow[method.instructions.indexOf(exit.getKey())];
                    return frame == null
                            || wanted.equals(
                                    frame.getStack(frame.getStackSize() - 1).getType())
                            || exit.getValue().operand(0).equals(wanted.getInternalName());
                });
    }

    private static Frame<BasicValue>[] follow(Type wanted, ClassNode type, MethodNode method) {
        BasicInterpreter interpreter = new BasicInterpreter(Opcodes.ASM9) {
            @Override
            public @Nullable BasicValue newValue(@Nullable Type made) {
                return wanted.equals(made) ? new BasicValue(wanted) : super.newValue(made);
            }
        };
        try {
            return new Analyzer<>(interpreter).analyze(type.name, method);
        } catch (AnalyzerException malformed) {
            throw new IllegalArgumentException(method.name + " is not valid bytecode", malformed);
        }
    }
}
