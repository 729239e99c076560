package dev.tickwork.net.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LivenessTest {
    private final Liveness liveness = new Liveness();

    @Test
    void silenceTakesFiveBeatsAfterTheLastByte() {
        assertThat(firstBeat(beat -> liveness.isSilent(Math.min(beat, 10), true)))
                .isEqualTo(15);
    }

    @Test
    void socketThatIsNotReadIsNotSilent() {
        assertThat(firstBeat(beat -> liveness.isSilent(0, false))).isEqualTo(-1);
    }

    @Test
    void readerThatIsSteadilyALittleBehindIsKept() {
        assertThat(firstBeat(beat -> liveness.isLagging(beat + 4, beat))).isEqualTo(-1);
    }

    @Test
    void readerThatTricklesIsFoundOut() {
        assertThat(firstBeat(beat -> liveness.isLagging(100L * beat, beat))).isEqualTo(6);
    }

    private static int firstBeat(IntPredicate givesUp) {
        return IntStream.rangeClosed(1, 100).filter(givesUp).findFirst().orElse(-1);
    }
}
