package dev.tickwork.examples;

import static dev.tickwork.coroutines.Yield.done;
import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import dev.tickwork.coroutines.Coroutine;
import dev.tickwork.coroutines.Routine;

/** How do I script a robot in commands that each take many frames? Each command is a routine, and so is the script. */
public final class Robot extends Behaviour {
    private static final float UNITS_PER_SECOND = 80;
    private static final float DEGREES_PER_SECOND = 120;
    private static final double RELOAD_SECONDS = 0.5;

    private int shells = 2;

    Routine script() {
        while (shells > 0) {
            yieldReturn(ahead(100));
            yieldReturn(turnLeft(90));
            yieldReturn(shoot());
        }
        report("out of shells");
        return done();
    }

    Routine ahead(float distance) {
        float left = distance;
        while (left > 0) {
            yieldReturn(null);
            float stride = Math.min(left, UNITS_PER_SECOND * time().deltaTime());
            transform().translate(0, 0, stride);
            left -= stride;
        }
        Vector3 position = transform().position();
        report("at x " + Math.round(position.x()) + ", z " + Math.round(position.z()));
        return done();
    }

    Routine turnLeft(float degrees) {
        float left = degrees;
        while (left > 0) {
            yieldReturn(null);
            float turn = Math.min(left, DEGREES_PER_SECOND * time().deltaTime());
            transform().rotate(0, -turn, 0);
            left -= turn;
        }
        report("heading " + Math.round(transform().eulerAngles().y()));
        return done();
    }

    Routine shoot() {
        shells--;
        report("bang");
        yieldReturn(waitForSeconds(RELOAD_SECONDS));
        return done();
    }

    private void report(String news) {
        System.out.println("frame " + time().frameCount() + ": " + news);
    }

    public static void main(String[] args) {
        try (GameLoop loop = GameLoop.create()) {
            Robot robot = loop.createObject("Robot").addComponent(new Robot());
            Coroutine script = robot.startCoroutine(robot.script());
            loop.stepUntil(script::isDone, 1000);
        }
    }
}

/* Output:
frame 63: at x 0, z 100
frame 101: heading 270
frame 101: bang
frame 189: at x -100, z 100
frame 227: heading 180
frame 227: bang
frame 252: out of shells
*/
