package dev.tickwork.world.component;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.MessageCodec;
import java.util.Optional;
import java.util.function.Function;

/** The identity and encoding of a component. Each generated component has one, named {@code TYPE}. */
public final class ComponentType<D extends ComponentData<D>, U extends ComponentUpdate> {
    private final int id;
    private final String name;
    private final MessageCodec<D> codec;
    private final Function<Bytes, U> updates;

    public ComponentType(int id, String name, MessageCodec<D> codec, Function<Bytes, U> updates) {
        this.id = id;
        this.name = name;
        this.codec = codec;
        this.updates = updates;
    }

    public int id() {
        return id;
    }

    /** Its qualified name in the schema. */
    public String name() {
        return name;
    }

    public MessageCodec<D> codec() {
        return codec;
    }

    /** Gives an encoded update its type. */
    public U updateOf(Bytes update) {
        return updates.apply(update);
    }

    /** This component's data in an entity, or empty if the entity lacks it. */
    public Optional<D> in(Entity entity) {
        return Optional.ofNullable(entity.components().get(id)).map(codec::decode);
    }

    @Override
    public String toString() {
        return name;
    }
}
