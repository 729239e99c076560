package dev.tickwork.world.worker;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.Component;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.component.EntityLink;
import dev.tickwork.world.component.Needs;
import dev.tickwork.world.view.ViewedEntity;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a behaviour class asks of its worker, read from its annotations once per JVM. */
final class Requirements {
    /** One {@link Require} field. Only a generated handle has {@code needs} and a constructor. */
    record Slot(
            Field field, @Nullable Needs needs, @Nullable Constructor<?> constructor) {
        boolean needsEntity() {
            return field.getType() == EntityId.class || (needs != null && needs.value() != Needs.Level.NOTHING);
        }

        boolean isMetBy(ViewedEntity entity) {
            return needs == null
                    || switch (needs.value()) {
                        case NOTHING -> true;
                        case VIEW -> entity.has(needs.componentId());
                        case AUTHORITY -> entity.canWrite(needs.componentId());
                    };
        }

        @Override
        public String toString() {
            return "the field '" + field.getName() + "'";
        }
    }

    private static final Set<Class<?>> PLAIN_TYPES = Set.of(EntityId.class, Worker.class, WorldCommandSender.class);

    private static final ClassValue<Requirements> BY_CLASS = new ClassValue<>() {
        @Override
        protected Requirements computeValue(Class<?> type) {
            return new Requirements(type);
        }
    };

    final List<Slot> slots = new ArrayList<>();

    /** What is wrong with the class, whatever its world. */
    final List<String> mistakes = new ArrayList<>();

    /** The worker types that may run it, or none for all. */
    final List<String> workerTypes;

    final boolean startsHeldOff;

    /** Set if a field is of a class that is absent, as a client's may be on a server. That matters only where it is to run. */
    @Nullable
    String unreadable;

    private Requirements(Class<?> type) {
        WorkerType restriction = type.getAnnotation(WorkerType.class);
        workerTypes = restriction == null ? List.of() : List.of(restriction.value());
        startsHeldOff = type.isAnnotationPresent(DontAutoEnable.class);
        if (restriction != null && workerTypes.isEmpty()) {
            mistakes.add("its @WorkerType names no type");
        }
        for (Class<?> level = type; level != Component.class; level = level.getSuperclass()) {
            fieldsOf(level)
                    .filter(field -> field.isAnnotationPresent(Require.class))
                    .forEach(this::add);
        }
        if (!Behaviour.class.isAssignableFrom(type) && !isEmpty()) {
            mistakes.add("only a Behaviour can have @Require, @WorkerType or @DontAutoEnable");
        }
    }

    static Requirements of(Component component) {
        return BY_CLASS.get(component.getClass());
    }

    boolean isEmpty() {
        return slots.isEmpty() && mistakes.isEmpty() && workerTypes.isEmpty() && !startsHeldOff;
    }

    private Stream<Field> fieldsOf(Class<?> level) {
        try {
            return Stream.of(level.getDeclaredFields());
        } catch (LinkageError absent) {
            unreadable = "its fields cannot be read: " + absent;
            return Stream.of();
        }
    }

    private void add(Field field) {
        Class<?> type = field.getType();
        Needs needs = type.getAnnotation(Needs.class);
        String subject = "the @Require field '" + field.getName() + "' ";
        if (Modifier.isStatic(field.getModifiers()) || Modifier.isFinal(field.getModifiers())) {
            mistakes.add(subject + "must be neither static nor final");
        } else if (needs == null && !PLAIN_TYPES.contains(type)) {
            mistakes.add(
                    subject + "is of type " + type.getSimpleName() + ", but must be a generated reader, writer, command"
                            + " sender or command receiver, or an EntityId, WorldCommandSender or Worker");
        } else {
            try {
                Constructor<?> constructor = needs == null ? null : type.getConstructor(EntityLink.class);
                open(field, field.getDeclaringClass());
                if (constructor != null) {
                    open(constructor, type);
                }
                slots.add(new Slot(field, needs, constructor));
            } catch (NoSuchMethodException missing) {
                mistakes.add(subject + "is of a class with no public constructor that takes an EntityLink");
            }
        }
    }

    private void open(AccessibleObject member, Class<?> owner) {
        if (!member.trySetAccessible()) {
            mistakes.add("add 'opens " + owner.getPackageName() + " to dev.tickwork.world;' to the module "
                    + owner.getModule().getName());
        }
    }
}
