package dev.tickwork.world.component;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.FieldReader;
import dev.tickwork.schema.wire.FieldWriter;
import dev.tickwork.schema.wire.MessageCodec;
import dev.tickwork.schema.wire.Updates;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The base of each generated {@code Update}. It holds the encoded change, and decodes a field when asked. */
public abstract class ComponentUpdate {
    private final Bytes bytes;

    protected ComponentUpdate(Bytes bytes) {
        this.bytes = bytes;
    }

    /** The update in the encoding of {@link Updates}. */
    public final Bytes toBytes() {
        return bytes;
    }

    protected final <T> Optional<T> readField(int id, Function<FieldReader, T> read) {
        return Arrays.binarySearch(Updates.touched(bytes), id) < 0
                ? Optional.empty()
                : Optional.of(read.apply(new FieldReader(bytes)));
    }

    protected final <E> List<E> readEvents(int index, MessageCodec<E> codec) {
        return new FieldReader(bytes).getList(Updates.FIRST_EVENT + index, codec);
    }

    protected final Bytes plusField(int id, Consumer<FieldWriter> write) {
        return Updates.merge(bytes, Updates.ofField(id, write));
    }

    protected final Bytes plusEvent(int index, Bytes event) {
        return Updates.merge(bytes, Updates.ofEvent(index, event));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ComponentUpdate update && update.getClass() == getClass() && update.bytes.equals(bytes);
    }

    @Override
    public final int hashCode() {
        return bytes.hashCode();
    }

    @Override
    public final String toString() {
        return getClass().getCanonicalName() + " of fields " + Arrays.toString(Updates.touched(bytes));
    }
}
