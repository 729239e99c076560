package dev.tickwork.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InvokeTest extends LoopFixture {
    private final Probe a = spawn("a");

    @Test
    void invokesFireInDeadlineOrderEvenOnAnInactiveObject() {
        a.invoke(note("later"), 0.035);
        a.invoke(note("sooner"), 0.03);
        a.invoke(note("tie"), 0.03);
        a.gameObject().setActive(false);
        step(4);
        assertThat(heard("@")).isEqualTo("sooner@3 tie@3 later@3");
        assertThat(a.isInvoking()).isFalse();
    }

    @Test
    void equalDeadlinesKeepTheirOrderWhicheverClockSetThem() {
        loop.time().setFixedDeltaTime(0.125);
        loop.step(0.125);
        loop.execute(() -> a.invoke(note("first"), 0.25));
        a.once("fixedUpdate", () -> a.invoke(note("second"), 0.375));
        loop.step(0.25);
        loop.step(0.25);
        assertThat(heard("@")).isEqualTo("first@3 second@3");
    }

    @Test
    void repeatKeepsItsCadence() {
        a.invokeRepeating(note("tick"), 0, 0.03);
        step(7);
        assertThat(heard("@")).isEqualTo("tick@1 tick@3 tick@4 tick@6 tick@7");
    }

    @Test
    void repeatFiresAtMostOncePerSettle() {
        a.invokeRepeating(note("tick"), 0, 1e-6);
        warmUp();
        step();
        assertThat(heard("@")).isEqualTo("tick@2 tick@2 tick@2");
    }

    @Test
    void cancelledInvokeNeverFiresEvenIfAlreadyDue() {
        Subscription[] second = new Subscription[1];
        a.invoke(() -> second[0].cancel(), 0);
        second[0] = a.invoke(note("second"), 0);
        a.invoke(note("third"), 0);
        a.invoke(a::cancelInvoke, 0);
        a.invokeRepeating(note("last"), 0, 1);
        step(2);
        assertThat(heard("@")).isEqualTo("third@1");
    }

    @Test
    void repeatThatIsBehindRestsAtTimeScaleZero() {
        a.invokeRepeating(note("tick"), 0, 1e-6);
        step(3);
        loop.time().setTimeScale(0);
        warmUp();
        step(3);
        assertThat(heard("@")).isEmpty();
        loop.time().setTimeScale(1);
        step();
        assertThat(heard("@")).startsWith("tick@8");
    }
}
