package dev.tickwork.core;

/**
 * One call into user code, reported just before it is made.
 *
 * @param frame the frame count, which is 0 before the first step
 * @param object the name of the game object at that moment
 * @param type the class of the component that is called
 * @param callback the method's name, or {@code coroutine} or {@code invoke}
 */
public record TraceEvent(long frame, Phase phase, String object, Class<? extends Component> type, String callback) {
    /** One line, such as {@code 1 UPDATE Cube Spinner.update}. */
    @Override
    public String toString() {
        return frame + " " + phase + " " + Names.printable(object) + " " + Names.of(type) + "." + callback;
    }
}
