package dev.tickwork.coroutines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Iterator;
import org.junit.jupiter.api.Test;

class FailureTest extends SchedulerFixture {

    private static final class Download extends AsyncOperation {
        void finish(Throwable cause) {
            complete(cause);
        }
    }

    @Test
    void operationResumesItsWaitersAsItEndsAndOnlyOnce() {
        Download download = new Download();
        start(download, "a");
        start(download, "b");
        download.finish(null);
        download.finish(new IllegalStateException("too late"));
        start(download, "c");
        assertThat(after(0)).isEqualTo("a@0 b@0 c@0");
    }

    @Test
    void failedOperationFailsEvenAWaiterThatComesLater() {
        Download download = new Download();
        download.finish(new IllegalStateException("lost"));
        assertThatIllegalStateException()
                .isThrownBy(() -> start(download, "never"))
                .withMessage("lost");
        assertThat(after(1)).isEmpty();
    }

    @Test
    void conditionThatThrowsFailsItsWaiterAlone() {
        Coroutine waiter = start(
                Yield.waitUntil(() -> {
                    throw new IllegalStateException("no answer");
                }),
                "never");
        start(null, "other");
        assertThatIllegalStateException().isThrownBy(() -> after(1)).withMessage("no answer");
        assertThat(waiter.isDone()).isTrue();
        assertThat(after(1)).isEqualTo("other@1");
    }

    @Test
    void routineThatYieldsItselfForEverStopsAtTheStatedDepth() {
        final class Endless implements Iterator<Object> {
            @Override
            public boolean hasNext() {
                return true;
            }

            @Override
            public Object next() {
                return this;
            }
        }
        assertThatIllegalStateException()
                .isThrownBy(() -> scheduler.start(new Endless()))
                .withMessageContaining("more than 1000000 deep");
    }

    @Test
    void stepInsideACoroutineIsRefused() {
        assertThatIllegalStateException()
                .isThrownBy(() -> start(run(() -> scheduler.step(0))))
                .withMessageContaining("step was called from inside a coroutine");
    }

    @Test
    void badStepIsRefusedWithItsValue() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scheduler.step(-1))
                .withMessageContaining("-1.0");
    }
}
