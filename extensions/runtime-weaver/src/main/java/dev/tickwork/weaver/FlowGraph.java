package dev.tickwork.weaver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Where control can go from each instruction of a method, by index, and what follows from that alone. */
final class FlowGraph {
    private final InsnList code;
    private final List<List<Integer>> successors = new ArrayList<>();
    private final List<List<Integer>> handlers = new ArrayList<>();

    FlowGraph(MethodNode method) {
        code = method.instructions;
        for (AbstractInsnNode instruction : code) {
            successors.add(targetsOf(instruction).stream().map(code::indexOf).toList());
            handlers.add(new ArrayList<>(0));
        }
        BitSet allCaught = new BitSet();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            for (int index = code.indexOf(block.start); index < code.indexOf(block.end); index++) {
                if (code.get(index).getOpcode() >= 0 && !allCaught.get(index)) {
                    handlers.get(index).add(code.indexOf(block.handler));
                    allCaught.set(index, block.type == null);
                }
            }
        }
    }

    List<Integer> successors(int index) {
        return successors.get(index);
    }

    List<Integer> handlers(int index) {
        return handlers.get(index);
    }

    /** Before each instruction, the locals whose present value may yet be read. */
    BitSet[] liveLocals() {
        BitSet[] live = new BitSet[code.size()];
        Arrays.setAll(live, index -> new BitSet());
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int index = live.length - 1; index >= 0; index--) {
                BitSet before = liveBefore(index, live);
                changed |= !before.equals(live[index]);
                live[index] = before;
            }
        }
        return live;
    }

    /** Before each instruction, how many synchronized blocks are open. */
    int[] locksHeld() {
        int[] locks = new int[code.size()];
        BitSet seen = new BitSet();
        Deque<int[]> open = new ArrayDeque<>();
        open.push(new int[] {0, 0});
        while (!open.isEmpty()) {
            int[] visit = open.pop();
            int index = visit[0];
            int held = visit[1];
            if (!seen.get(index)) {
                seen.set(index);
                locks[index] = held;
                int opcode = code.get(index).getOpcode();
                int after = held + (opcode == Opcodes.MONITORENTER ? 1 : opcode == Opcodes.MONITOREXIT ? -1 : 0);
                handlers(index).forEach(handler -> open.push(new int[] {handler, held}));
                successors(index).forEach(successor -> open.push(new int[] {successor, after}));
            }
        }
        return locks;
    }

    /** The local that an instruction changes, or -1. */
    static int localWrittenBy(AbstractInsnNode instruction) {
        if (instruction instanceof VarInsnNode access && access.getOpcode() >= Opcodes.ISTORE) {
            return access.var;
        }
        return instruction instanceof IincInsnNode increment ? increment.var : -1;
    }

    private BitSet liveBefore(int index, BitSet[] live) {
        BitSet before = new BitSet();
        successors(index).forEach(successor -> before.or(live[successor]));
        AbstractInsnNode instruction = code.get(index);
        if (instruction instanceof VarInsnNode access) {
            before.set(access.var, access.getOpcode() < Opcodes.ISTORE);
        } else if (instruction instanceof IincInsnNode increment) {
            before.set(increment.var);
        }
        handlers(index).forEach(handler -> before.or(live[handler]));
        return before;
    }

    private static List<AbstractInsnNode> targetsOf(AbstractInsnNode instruction) {
        List<AbstractInsnNode> targets = new ArrayList<>(2);
        int opcode = instruction.getOpcode();
        boolean goesOn = opcode != Opcodes.GOTO
                && opcode != Opcodes.ATHROW
                && !(opcode >= Opcodes.TABLESWITCH && opcode <= Opcodes.RETURN);
        if (goesOn && instruction.getNext() != null) {
            targets.add(instruction.getNext());
        }
        if (instruction instanceof JumpInsnNode jump) {
            targets.add(jump.label);
        } else if (instruction instanceof TableSwitchInsnNode table) {
            targets.add(table.dflt);
            targets.addAll(table.labels);
        } else if (instruction instanceof LookupSwitchInsnNode lookup) {
            targets.add(lookup.dflt);
            targets.addAll(lookup.labels);
        }
        return targets;
    }
}
