import static dev.tickwork.coroutines.Yield.*;
import static dev.tickwork.weaver.Trace.*;

import dev.tickwork.coroutines.Routine;
import java.util.*;
import java.util.function.*;

/** Only for javac: what ECJ 3.42 makes of this does not verify, even unwoven. */
public class Spills {
    public static Routine switchExpressionHoldingATryInsideNew() {
        for (int value = 0; value < 3; value++) {
            log("before", 1L, new StringBuilder(switch (value) {
                case 0 -> "plain";
                default -> {
                    try {
                        yieldReturn("in try");
                        yield "got " + 2 / (value - 1);
                    } catch (ArithmeticException caught) {
                        yield await(later("caught"));
                    }
                }
            }));
        }
        return done();
    }
}
