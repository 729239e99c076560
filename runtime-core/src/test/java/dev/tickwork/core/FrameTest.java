package dev.tickwork.core;

import static dev.tickwork.coroutines.Routines.sequence;
import static dev.tickwork.coroutines.Yield.waitForEndOfFrame;
import static dev.tickwork.coroutines.Yield.waitForFixedUpdate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;

class FrameTest extends LoopFixture {
    @Test
    void frameRunsItsPartsInTheDocumentedOrder() {
        Probe a = spawn("a");
        a.startCoroutine(sequence(waitForFixedUpdate(), say("fixedWait")));
        a.startCoroutine(sequence(null, say("frameWait")));
        a.startCoroutine(sequence(waitForEndOfFrame(), say("endWait")));
        loop.execute(note("task"));
        for (Phase phase : List.of(Phase.PHYSICS, Phase.TRIGGERS, Phase.RENDER)) {
            loop.on(phase, note(phase.name()));
        }
        log.clear();
        step();
        assertThat(heard())
                .isEqualTo("task@1 a.start a.onReady a.fixedUpdate PHYSICS@1 TRIGGERS@1 fixedWait@1 a.update"
                        + " frameWait@1 a.lateUpdate RENDER@1 endWait@1");
    }

    @Test
    void settleRunsStartsThenInvokesThenCoroutinesThenTeardown() {
        Probe a = spawn("a");
        Probe victim = spawn("victim");
        warmUp();
        a.startCoroutine(sequence(null, say("coroutine")));
        a.once("update", () -> {
            victim.gameObject().destroy();
            a.invoke(note("invoke"), 0);
            spawn("new");
        });
        step();
        assertThat(heard("start", "@", "onDestroy", "a.late"))
                .isEqualTo("new.start invoke@2 coroutine@2 victim.onDestroy a.lateUpdate");
    }

    @Test
    void workAskedForDuringASettleWaitsForTheNext() {
        Probe a = spawn("a");
        Runnable[] again = new Runnable[1];
        again[0] = () -> {
            log.add("fired");
            a.invoke(again[0], 0);
        };
        a.invoke(again[0], 0);
        step();
        assertThat(heard("fired", "pdate")).isEqualTo("a.fixedUpdate fired a.update fired a.lateUpdate fired");
    }

    @Test
    void startThatSpawnsItsLikeCannotKeepAFrameFromEnding() {
        class Breeder extends Behaviour {
            @Override
            protected void start() {
                loop().createObject("child").addComponent(new Breeder());
            }
        }
        loop.createObject("first").addComponent(new Breeder());
        step();
        assertThat(loop.rootObjects()).hasSize(5);
    }

    @Test
    void taskPostedByATaskRunsNextFrame() {
        loop.execute(() -> loop.execute(note("second")));
        step(2);
        assertThat(heard()).isEqualTo("second@2");
    }

    @Test
    void hooksRunAroundTheirPhaseInTheOrderAddedUntilCancelled() {
        spawn("a");
        Subscription first = loop.on(Phase.UPDATE, note("first"));
        loop.on(Phase.UPDATE, note("second"));
        loop.before(Phase.UPDATE, note("before"));
        step();
        first.cancel();
        step();
        assertThat(heard("@", ".update")).isEqualTo("before@1 a.update first@1 second@1 before@2 a.update second@2");
        assertThatIllegalArgumentException().isThrownBy(() -> loop.on(Phase.BETWEEN_FRAMES, () -> {}));
    }

    @Test
    void pausedStepOnlyRunsTasksAndDraws() {
        spawn("a");
        loop.on(Phase.RENDER, note("draw"));
        warmUp();
        loop.setPaused(true);
        loop.execute(note("task"));
        step();
        assertThat(heard()).isEqualTo("a.paused task@1 draw@1");
        loop.singleStep();
        step(2);
        loop.setPaused(false);
        assertThat(heard()).isEqualTo("a.fixedUpdate a.update a.lateUpdate draw@2 draw@2 a.resumed");
    }

    @Test
    void stepUntilCountsFramesAndFailsAtItsLimit() {
        assertThat(loop.stepUntil(() -> loop.time().frameCount() == 3, 3)).isEqualTo(3);
        assertThatIllegalStateException()
                .isThrownBy(() -> loop.stepUntil(() -> false, 2))
                .withMessageContaining("2 frames");
        assertThat(loop.time().frameCount()).isEqualTo(5);
    }

    @Test
    void changeListenerHearsOfNewLayersAndComponents() {
        loop.onChange(object -> log.add(object.layer() + "/" + object.componentCount()));
        GameObject object = spawn("a").gameObject();
        object.setLayer(3);
        object.setLayer(3);
        assertThat(heard()).isEqualTo("0/1 a.awake a.onEnable 3/1");
    }

    @Test
    void extensionIsMadeOncePerLoopAndClosedWithIt() {
        AutoCloseable first = loop.extension(AutoCloseable.class, owner -> () -> log.add("closed"));
        assertThat(loop.extension(AutoCloseable.class, owner -> () -> {})).isSameAs(first);
        loop.close();
        assertThat(heard()).isEqualTo("closed");
    }
}
