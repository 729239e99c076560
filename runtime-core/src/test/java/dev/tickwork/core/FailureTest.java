package dev.tickwork.core;

import static dev.tickwork.coroutines.Routines.call;
import static dev.tickwork.coroutines.Routines.sequence;
import static dev.tickwork.coroutines.Yield.waitForEndOfFrame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest extends LoopFixture {
    private static Runnable throwing(String message) {
        return () -> {
            throw new IllegalStateException(message);
        };
    }

    @Test
    void underLogTheFrameGoesOnAndTheLineNamesPathClassPhaseAndFrame() {
        loop = GameLoop.create();
        spawnUnder(spawn("a"), "b\nforged").once("update", throwing("boom"));
        spawn("c");
        try (LogCapture capture = new LogCapture()) {
            step();
            assertThat(capture.lines())
                    .containsExactly("Probe.update on 'a/b\\u000aforged' failed in UPDATE of frame 1");
        }
        assertThat(heard("c.update", "c.late")).isEqualTo("c.update c.lateUpdate");
    }

    @Test
    void floodOfOneErrorIsSummarised() {
        loop = GameLoop.create();
        spawn("a").always("update", throwing("boom"));
        try (LogCapture capture = new LogCapture()) {
            step(150);
            loop.close();
            assertThat(capture.lines()).hasSize(4).last().asString().contains("150 times");
        }
    }

    @Test
    void failureInAwakeDisablesTheBehaviour() {
        Probe a = new Probe().once("awake", throwing("boom"));
        assertThatThrownBy(() -> spawn("a", a)).hasMessage("boom");
        step();
        assertThat(heard()).isEqualTo("a.awake");
        assertThat(a.isEnabled()).isFalse();
    }

    @Test
    void underThrowTheFrameFinishesAndThrowsTheFirstWithTheOthersSuppressed() {
        Probe a = spawn("a").once("update", throwing("first"));
        a.startCoroutine(sequence(waitForEndOfFrame(), call(throwing("third"))));
        loop.on(Phase.RENDER, note("drawn"));
        spawn("b").once("lateUpdate", throwing("second"));
        Throwable thrown = catchThrowable(this::step);
        assertThat(thrown).hasMessage("first");
        assertThat(thrown.getSuppressed()).extracting(Throwable::getMessage).containsExactly("second", "third");
        step();
        assertThat(heard("@")).isEqualTo("drawn@1 drawn@2");
    }

    @Test
    void failedAssertionReachesTheTestEvenUnderLog() {
        loop = GameLoop.create();
        AssertionError failure = new AssertionError("wrong");
        spawn("a").once("update", () -> {
            throw failure;
        });
        assertThatThrownBy(this::step).isSameAs(failure);
    }

    @Test
    void stepInsideStepThrows() {
        spawn("a").once("update", this::step);
        assertThatIllegalStateException().isThrownBy(this::step).withMessageContaining("inside a step");
        assertThat(loop.time().frameCount()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void awakeThatInstantiatesItselfStopsAtTheStatedDepth(int copies) {
        Prefab[] prefab = new Prefab[1];
        prefab[0] = Prefab.of(
                "Rabbit",
                root -> root.addComponent(new Behaviour() {
                    @Override
                    protected void awake() {
                        IntStream.range(0, copies).forEach(copy -> loop().instantiate(prefab[0]));
                    }
                }));
        assertThatIllegalStateException()
                .isThrownBy(() -> loop.instantiate(prefab[0]))
                .withMessageContainingAll("Rabbit", "256");
        assertThat(loop.rootObjects()).hasSizeLessThan(600);
        assertThatCode(this::step).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixedUpdate", "update", "lateUpdate"})
    void failureInAPassSkipsNoNeighbour(String callback) {
        Probe first = spawn("a");
        spawn("b");
        warmUp();
        first.once(callback, () -> {
            throw new IllegalStateException("boom");
        });
        assertThatIllegalStateException().isThrownBy(this::step).withMessage("boom");
        assertThat(heard()).isEqualTo("a.fixedUpdate b.fixedUpdate a.update b.update a.lateUpdate b.lateUpdate");
    }

    @Test
    void errorOutranksAnEarlierExceptionFromAHook() {
        loop.on(Phase.UPDATE, () -> {
            throw new IllegalStateException("first");
        });
        loop.on(Phase.RENDER, () -> {
            throw new AssertionError("second");
        });
        assertThatThrownBy(this::step)
                .isInstanceOf(AssertionError.class)
                .hasSuppressedException(new IllegalStateException("first"));
    }

    @Test
    void resourceThatFailsToCloseKeepsNoOtherOpen() {
        Probe probe = spawn("a");
        probe.whileEnabled(note("closed")::run);
        probe.whileEnabled(() -> {
            throw new IllegalStateException("stuck");
        });
        assertThatIllegalStateException()
                .isThrownBy(() -> probe.setEnabled(false))
                .withMessage("stuck");
        assertThat(heard("closed")).isEqualTo("closed@0");
    }
}
