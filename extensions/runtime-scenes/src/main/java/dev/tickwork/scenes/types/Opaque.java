package dev.tickwork.scenes.types;

import dev.tickwork.scenes.text.Node;
import java.lang.reflect.Type;

/** A type that no file can hold. */
record Opaque(Type type) implements Shape {
    @Override
    public Value decode(Node node, Input input) {
        throw node.error(input.file(), "this field is a " + type.getTypeName() + ", which a file cannot hold");
    }

    @Override
    public Node encode(Object value, Output output, int depth) {
        throw new Unstorable("a file cannot hold a " + type.getTypeName());
    }
}
