import static dev.tickwork.coroutines.Yield.*;
import static dev.tickwork.weaver.Trace.*;

import dev.tickwork.coroutines.Routine;
import java.util.*;
import java.util.function.*;

/** Needs Java 22 or later. */
public class Patterns {
    sealed interface Shape {}

    record Circle(double radius) implements Shape {}

    record Box(long width, Shape inside) implements Shape {}

    enum Nothing implements Shape { AT_ALL }

    static final List<Shape> SHAPES = Arrays.asList(new Circle(1), new Circle(9), new Box(2, new Circle(3)), new Box(4, Nothing.AT_ALL), Nothing.AT_ALL, null);

    public static Routine typePatternsWithAwaitInAGuard() {
        for (Shape shape : SHAPES) {
            switch (shape) {
                case null -> yieldReturn("null");
                case Circle circle when await(later(circle.radius())) > 5 -> { yieldReturn("large"); log(circle); }
                case Circle circle -> { yieldReturn("small"); log(circle); }
                case Box box -> log(box.width() + await(later(1)));
                case Nothing.AT_ALL -> yieldReturn("nothing");
            }
        }
        return done();
    }

    public static Routine nestedRecordPatternsInASwitchExpression() {
        for (Shape shape : SHAPES) {
            log(1L, new StringBuilder(switch (shape) {
                case Box(long width, Circle(double radius)) when await(later(width)) > 0 -> await(later("ring ")) + width + radius;
                case Box(var width, _) -> { yieldReturn("box"); yield "box " + width; }
                case null, default -> "other";
            }));
        }
        return done();
    }

    public static Routine instanceofBindingsOutliveAYield() {
        for (Shape shape : SHAPES) {
            if (!(shape instanceof Box(long width, Shape inside))) continue;
            yieldReturn(width);
            log(width, inside, inside instanceof Circle(double radius) && await(later(radius)) == radius);
        }
        return done();
    }
}
