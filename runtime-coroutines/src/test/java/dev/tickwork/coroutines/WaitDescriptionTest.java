package dev.tickwork.coroutines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class WaitDescriptionTest extends SchedulerFixture {
    private static final class DoorOpens extends AsyncOperation {}

    private String waitOf(Object wait) {
        return start(wait).describeWait();
    }

    @Test
    void everyKindOfWaitHasItsWords() {
        assertThat(waitOf(null)).isEqualTo("the next frame");
        assertThat(waitOf(Yield.waitForSecondsRealtime(2))).isEqualTo("2.00 s of real time");
        assertThat(waitOf(Yield.waitForSeconds(Double.POSITIVE_INFINITY))).isEqualTo("ever");
        assertThat(waitOf(Yield.waitForFixedUpdate())).isEqualTo("the next fixed step");
        assertThat(waitOf(Yield.waitForEndOfFrame())).isEqualTo("the end of the frame");
        assertThat(waitOf(Yield.waitUntil(() -> false))).isEqualTo("a condition");
        assertThat(waitOf(new CompletableFuture<>())).isEqualTo("a future");
        assertThat(waitOf(new DoorOpens())).isEqualTo("DoorOpens");
        assertThat(waitOf(start(Yield.waitForFrames(3)))).isEqualTo("a coroutine that waits for 3 frames");
        assertThat(waitOf(Routines.race(Yield.waitForSeconds(1), new DoorOpens())))
                .isEqualTo("the first of (1.00 s, DoorOpens)");
        assertThat(waitOf(Routines.parallel(null, null, null, null, null))).isEqualTo("all of 5 branches");
    }

    @Test
    void descriptionFollowsTheCoroutineToItsEnd() {
        Coroutine coroutine = start(Yield.waitForSeconds(0.2), Yield.waitForFrames(2));
        StringBuilder seen = new StringBuilder(coroutine.describeWait());
        while (!coroutine.isDone()) {
            after(1);
            seen.append("; ").append(coroutine.describeWait());
        }
        assertThat(seen).hasToString("0.20 s; 0.10 s; 2 frames; the next frame; nothing: it is done");
    }

    @Test
    void longChainOfWaitersIsCutShort() {
        Coroutine last = start(Yield.waitForSeconds(1));
        for (int link = 0; link < 10_000; link++) {
            last = start(last);
        }
        assertThat(last.describeWait()).isEqualTo("a coroutine that waits for a coroutine that waits for a coroutine");
    }
}
