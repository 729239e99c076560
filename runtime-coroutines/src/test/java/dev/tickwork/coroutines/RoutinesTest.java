package dev.tickwork.coroutines;

import static dev.tickwork.coroutines.Routines.parallel;
import static dev.tickwork.coroutines.Routines.race;
import static dev.tickwork.coroutines.Routines.repeat;
import static dev.tickwork.coroutines.Routines.sequence;
import static dev.tickwork.coroutines.Routines.timeout;
import static dev.tickwork.coroutines.Routines.tween;
import static dev.tickwork.coroutines.Yield.waitForFrames;
import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoutinesTest extends SchedulerFixture {
    private Routine say(String text) {
        return Routines.call(() -> note(text));
    }

    @Test
    void sequenceBeginsEachStepInTheFrameTheLastEnded() {
        start(sequence(say("a"), say("b"), waitForSeconds(0.2), script("c", null), say("d")), "end");
        assertThat(after(5)).isEqualTo("a@0 b@0 c@2 d@3 end@3");
    }

    @Test
    void parallelEndsWithItsLastStep() {
        start(parallel(script(waitForFrames(3), "slow"), script(null, "quick"), waitForSeconds(0.2)), "end");
        assertThat(after(5)).isEqualTo("quick@1 slow@3 end@3");
    }

    @Test
    void raceEndsWithItsFirstStepAndStopsTheRest() {
        start(race(script(waitForFrames(3), "slow").closingWith("stopped"), script(null, "quick")), "end");
        assertThat(after(5)).isEqualTo("quick@1 stopped@1 end@1");
    }

    @Test
    void timeoutFiresOnlyIfTheStepIsLate() {
        start(timeout(0.3, null, () -> note("wrong")), timeout(0.3, waitForSeconds(9), () -> note("late")), "end");
        assertThat(after(9)).isEqualTo("late@4 end@4");
    }

    @Test
    void repeatMakesANewStepEachTimeAndAnInstantOneTakesAFrame() {
        start(repeat(2, () -> script(waitForFrames(2), "tick")), repeat(2, () -> say("instant")), "end");
        assertThat(after(9)).isEqualTo("tick@2 tick@4 instant@4 instant@5 end@6");
    }

    @Test
    void failureOfABranchStopsTheOthersAndFailsTheWhole() {
        start(parallel(script(waitForSeconds(9)).closingWith("stopped"), script(null, failWith("boom"))), "end");
        assertThatThrownBy(() -> after(1)).hasMessage("boom");
        assertThat(after(1)).isEqualTo("stopped@1");
    }

    @Test
    void stoppingTheWholeStopsItsBranches() {
        start(parallel(script(null, "no").closingWith("a"), script(null, "no").closingWith("b")))
                .stop();
        assertThat(after(2)).isEqualTo("a@0 b@0");
    }

    @Test
    void tweenGoesFromExactlyZeroToExactlyOne() {
        start(tween(0.25, Easing.LINEAR, progress -> note(String.valueOf(progress))), "end");
        assertThat(after(5)).isEqualTo("0.0@0 0.4@1 0.8@2 1.0@3 end@3");
    }

    @Test
    void everyEasingJoinsZeroToOneWithoutAJump() throws IllegalAccessException {
        for (java.lang.reflect.Field constant : Easing.class.getFields()) {
            Easing easing = (Easing) constant.get(null);
            assertThat(new float[] {Math.abs(easing.apply(0)), easing.apply(1)})
                    .as(constant.getName())
                    .containsExactly(0, 1);
            for (int step = 0; step < 1000; step++) {
                assertThat(easing.apply((step + 1) / 1000f))
                        .as(constant.getName())
                        .isCloseTo(easing.apply(step / 1000f), within(0.05f));
            }
        }
    }

    @Test
    void bareRunnableAsAStepIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sequence(run(() -> {})))
                .withMessageContaining("call(");
    }

    @Test
    void stepsMayComeInACollection() {
        start(
                sequence(List.of(
                        parallel(List.of(script(null, "a"), script(waitForFrames(2), "b"))),
                        race(List.of(waitForFrames(1), waitForFrames(5))))),
                "end");
        assertThat(after(9)).isEqualTo("a@1 b@2 end@3");
    }

    @Test
    void stepThatWouldSilentlyDoNothingIsRefused() {
        Supplier<Routine> supplier = () -> say("never");
        BooleanSupplier condition = () -> true;
        for (Object step : List.of(supplier, condition, List.of(say("never")), Stream.of(say("never")))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> sequence(null, step))
                    .withMessageStartingWith("Step 1 is ");
        }
    }

    @Test
    void stoppedSequenceDoesNotGoOnIfStartedAgain() {
        Routine routine = sequence(waitForSeconds(100), say("too early"));
        start(routine).stop();
        start(routine, "end");
        assertThat(after(3)).isEqualTo("end@1");
    }
}
