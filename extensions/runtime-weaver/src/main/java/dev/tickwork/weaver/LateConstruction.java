package dev.tickwork.weaver;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Makes {@code new Foo(await(x))} possible. The JVM allocates a Foo before it evaluates the arguments, and lets nobody
 * store one whose constructor has not run. So a null stands in for it, and the real one is allocated once the
 * arguments are there.
 */
final class LateConstruction {
    private LateConstruction() {}

    static void apply(ClassNode type, MethodNode body) {
        Map<AbstractInsnNode, TypeState> states = TypeState.before(
                type, body, each -> Marker.suspends(each) || isConstructorCall(each) || followsNew(each));
        Set<Object> late = new HashSet<>();
        states.forEach((instruction, state) -> {
            if (Marker.suspends(instruction)) {
                Stream.concat(state.locals().stream(), state.stack().stream())
                        .filter(Label.class::isInstance)
                        .forEach(late::add);
            }
        });
        int firstSpare = body.maxLocals;
        states.forEach((instruction, state) -> {
            if (followsNew(instruction) && late.contains(state.operand(0))) {
                // The first allocation stays, since it is what initializes the class before the arguments run.
                AbstractInsnNode allocation = instruction.getPrevious();
                body.instructions.insert(allocation, new InsnNode(Opcodes.ACONST_NULL));
                body.instructions.insert(allocation, new InsnNode(Opcodes.POP));
            }
            if (isConstructorCall(instruction)) {
                MethodInsnNode call = (MethodInsnNode) instruction;
                int receiverDepth = (Type.getArgumentsAndReturnSizes(call.desc) >> 2) - 1;
                Object receiver = state.operand(receiverDepth);
                if (late.contains(receiver)) {
                    allocateBefore(body, call, Collections.frequency(state.stack(), receiver), firstSpare);
                }
            }
        });
        TypeState.replaceInFrames(
                body, each -> each instanceof LabelNode label && late.contains(label.getLabel()) ? Opcodes.NULL : each);
    }

    /** Compilers leave one copy of the object under the arguments, and a second under that if the result is used. */
    private static void allocateBefore(MethodNode body, MethodInsnNode call, int copies, int firstSpare) {
        Type[] parameters = Type.getArgumentTypes(call.desc);
        InsnList before = new InsnList();
        InsnList reload = new InsnList();
        int spare = firstSpare;
        for (Type parameter : parameters) {
            before.insert(new VarInsnNode(parameter.getOpcode(Opcodes.ISTORE), spare));
            reload.add(new VarInsnNode(parameter.getOpcode(Opcodes.ILOAD), spare));
            spare += parameter.getSize();
        }
        body.maxLocals = Math.max(body.maxLocals, spare);
        for (int copy = 0; copy < copies; copy++) {
            before.add(new InsnNode(Opcodes.POP));
        }
        before.add(new TypeInsnNode(Opcodes.NEW, call.owner));
        for (int copy = 1; copy < copies; copy++) {
            before.add(new InsnNode(Opcodes.DUP));
        }
        before.add(reload);
        body.instructions.insertBefore(call, before);
    }

    private static boolean isConstructorCall(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call && call.name.equals("<init>");
    }

    private static boolean followsNew(AbstractInsnNode instruction) {
        return instruction.getPrevious() != null && instruction.getPrevious().getOpcode() == Opcodes.NEW;
    }
}
