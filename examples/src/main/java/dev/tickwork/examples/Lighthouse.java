package dev.tickwork.examples;

import static dev.tickwork.coroutines.Yield.*;

import dev.tickwork.core.*;
import dev.tickwork.coroutines.Routine;

/** What does the smallest program look like? This is the README's, paced in real time by the loop itself. */
public final class Lighthouse extends Behaviour {
    @Override
    protected void start() {
        startCoroutine(flash());
    }

    @Override
    protected void update() {
        transform().rotate(0, 90 * time().deltaTime(), 0);
    }

    Routine flash() {
        for (int count = 1; count <= 3; count++) {
            yieldReturn(waitForSeconds(0.25));
            System.out.println("Flash " + count);
        }
        loop().quit();
        return done();
    }

    public static void main(String[] args) {
        try (GameLoop loop = GameLoop.create()) {
            loop.createObject("Lighthouse").addComponent(new Lighthouse());
            loop.run(60);
        }
    }
}

/* Output:
Flash 1
Flash 2
Flash 3
*/
