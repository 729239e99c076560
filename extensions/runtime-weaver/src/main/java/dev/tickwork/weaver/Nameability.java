package dev.tickwork.weaver;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Copes with values of classes that the routine's own may not name, such as the {@code AbstractStringBuilder} that a
 * StringBuilder and a StringBuffer merge to. A reference comes back from the frame through a cast, and a cast to such a
 * class would fail to link. So it comes back as the nearest superclass that can be named, and the routine is refused if
 * that is not enough for what it then does with the value.
 */
final class Nameability {
    private static final String OBJECT = "java/lang/Object";

    private final ClassNode type;
    private final MethodNode body;
    private final TypeIndex index;
    private final Set<String> namedByTheCode = new HashSet<>();
    private boolean widened;

    Nameability(ClassNode type, MethodNode body, TypeIndex index) {
        this.type = type;
        this.body = body;
        this.index = index;
        for (AbstractInsnNode instruction : body.instructions) {
            if (instruction instanceof TypeInsnNode use) {
                namedByTheCode.add(use.desc);
            } else if (instruction instanceof MethodInsnNode call) {
                namedByTheCode.add(call.owner);
            } else if (instruction instanceof FieldInsnNode field) {
                namedByTheCode.add(field.owner);
            }
        }
    }

    /** With its trailing slash, or empty. */
    static String packageOf(String internalName) {
        return internalName.substring(0, internalName.lastIndexOf('/') + 1);
    }

    /** The nearest type to a verifier's type that a cast can name. */
    Object nameable(Object verifierType) {
        if (!(verifierType instanceof String name)) {
            return verifierType;
        }
        if (name.startsWith("[")) {
            Type element = Type.getType(name.substring(1));
            return element.getSort() < Type.ARRAY
                    ? name
                    : "["
                            + Type.getObjectType((String) nameable(element.getInternalName()))
                                    .getDescriptor();
        }
        if (namedByTheCode.contains(name) || packageOf(name).equals(packageOf(type.name))) {
            return name;
        }
        TypeIndex.Facts facts = index.find(name);
        return facts == null || facts.isVisible() ? name : nameable(facts.superName());
    }

    /** If any saved value will come back wider, lets the stack map frames accept it. */
    void widenFramesFor(Stream<Object> savedTypes) {
        widened = savedTypes.distinct().anyMatch(saved -> !nameable(saved).equals(saved));
        if (widened) {
            TypeState.replaceInFrames(body, this::nameable);
        }
    }

    /** Refuses each place in the finished body that needs a value as the very class that it was widened from. */
    void checkUses(Collection<Problem> problems) {
        if (widened) {
            TypeState.before(type, body, each -> !operandsOf(each).isEmpty()).forEach((use, state) -> {
                List<Type> operands = operandsOf(use);
                int depth = operands.stream().mapToInt(Type::getSize).sum();
                for (Type needed : operands) {
                    if (state.operand(depth - 1) instanceof String given
                            && isTooWide(Type.getObjectType(given), needed)) {
                        String message = "This needs a " + needed.getClassName() + ", a class that cannot be named"
                                + " here and so cannot be kept across a suspension. Get and use the value in a"
                                + " plain method, and call that from the routine.";
                        problems.add(Problem.error(body, use, message));
                    }
                    depth -= needed.getSize();
                }
            });
        }
    }

    private boolean isTooWide(Type given, Type needed) {
        if (given.getSort() == Type.ARRAY && needed.getSort() == Type.ARRAY) {
            return isTooWide(componentOf(given), componentOf(needed));
        }
        if (given.getSort() != Type.OBJECT || needed.getSort() != Type.OBJECT || given.equals(needed)) {
            return false;
        }
        TypeIndex.Facts facts = index.find(needed.getInternalName());
        // The verifier takes any object for an interface.
        while (facts != null && !facts.isInterface()) {
            if (facts.superName().equals(given.getInternalName())) {
                return true;
            }
            facts = facts.superName().equals(OBJECT) ? null : index.find(facts.superName());
        }
        return false;
    }

    private static Type componentOf(Type array) {
        return Type.getType(array.getDescriptor().substring(1));
    }

    /** The declared types of what an instruction takes from the stack, leaving out a receiver, which it names. */
    private static List<Type> operandsOf(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return List.of(Type.getArgumentTypes(call.desc));
        }
        if (instruction instanceof InvokeDynamicInsnNode call) {
            return List.of(Type.getArgumentTypes(call.desc));
        }
        boolean stores = instruction.getOpcode() == Opcodes.PUTFIELD || instruction.getOpcode() == Opcodes.PUTSTATIC;
        return stores ? List.of(Type.getType(((FieldInsnNode) instruction).desc)) : List.of();
    }
}
