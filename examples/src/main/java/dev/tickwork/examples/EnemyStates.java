package dev.tickwork.examples;

import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.waitUntil;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.Transform;
import dev.tickwork.coroutines.Routine;

/**
 * How do I write an enemy's state machine? Each state is a routine. Its first lines are the enter step, its finally
 * block is the exit step, and it returns the next state. The exit step also runs if the enemy dies in that state.
 */
public final class EnemyStates {
    private EnemyStates() {}

    static final class Enemy extends Behaviour {
        private static final float SIGHT = 10;
        private static final float REACH = 1;
        private static final float SPEED = 4;

        private final Transform player;

        Enemy(Transform player) {
            this.player = player;
        }

        @Override
        protected void start() {
            startCoroutine(guard());
        }

        Routine guard() {
            report("guard: sits down");
            try {
                yieldReturn(waitUntil(() -> distance() <= SIGHT));
                return chase();
            } finally {
                report("guard: stands up");
            }
        }

        Routine chase() {
            report("chase: starts running");
            try {
                while (distance() > REACH) {
                    if (distance() > SIGHT) {
                        return guard();
                    }
                    float stride = SPEED * time().deltaTime();
                    transform().setPosition(transform().position().moveTowards(player.position(), stride));
                    yieldReturn(null);
                }
                return attack();
            } finally {
                report("chase: stops running");
            }
        }

        Routine attack() {
            report("attack: draws its sword");
            try {
                while (distance() <= REACH) {
                    report("attack: strikes");
                    yieldReturn(waitForSeconds(1));
                }
                return chase();
            } finally {
                report("attack: lowers its sword");
            }
        }

        private float distance() {
            return transform().position().distance(player.position());
        }

        private void report(String news) {
            System.out.println("frame " + time().frameCount() + ": " + news);
        }
    }

    public static void main(String[] args) {
        try (GameLoop loop = GameLoop.create()) {
            Transform player = loop.createObject("Player").transform();
            player.setPosition(new Vector3(0, 0, 30));
            Enemy enemy = loop.createObject("Enemy").addComponent(new Enemy(player));

            enemy.invoke(() -> player.setPosition(0, 0, 8), 1);
            enemy.invoke(() -> player.setPosition(0, 0, 30), 2);
            enemy.invoke(() -> player.setPosition(0, 0, 8), 3);
            enemy.gameObject().destroy(5);
            loop.stepUntil(enemy::isDestroyed, 1000);
        }
    }
}

/* Output:
frame 1: guard: sits down
frame 51: guard: stands up
frame 51: chase: starts running
frame 101: chase: stops running
frame 101: guard: sits down
frame 151: guard: stands up
frame 151: chase: starts running
frame 189: chase: stops running
frame 189: attack: draws its sword
frame 189: attack: strikes
frame 239: attack: strikes
frame 251: attack: lowers its sword
*/
