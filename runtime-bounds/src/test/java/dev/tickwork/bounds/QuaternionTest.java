package dev.tickwork.bounds;

import static dev.tickwork.bounds.Near.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuaternionTest {
    @Test
    void everyRotationThatUnitySavedIsReproducedAndReadBack() throws IOException {
        List<String> rows = Files.readAllLines(SharedData.resolve("unity-recorded/euler.csv"));
        assertThat(rows).hasSize(1 + 1_500);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            float[] values = new float[cells.length];
            for (int index = 0; index < cells.length; index++) {
                values[index] = Float.parseFloat(cells[index]);
            }
            Quaternion saved = Quaternion.fromArray(values, 3);
            assertNear(Quaternion.euler(Vector3.fromArray(values, 0)), saved, 1e-4);
            assertNear(Quaternion.euler(saved.eulerAngles()), saved, 1e-5);
        }
    }

    @Test
    void eulerAnglesReadBackInUnitysRange() {
        assertNear(Quaternion.euler(150, 35, 45).eulerAngles(), 30, 215, 225);
        assertNear(Quaternion.euler(-10, -20, 720).eulerAngles(), 350, 340, 0);
        assertThat(Quaternion.IDENTITY.eulerAngles()).isEqualTo(Vector3.ZERO);
    }

    @Test
    void atThePolesTheRollReadsAsZero() {
        assertNear(Quaternion.euler(90, 50, 20).eulerAngles(), 90, 30, 0);
        assertNear(Quaternion.euler(-90, 50, 20).eulerAngles(), 270, 70, 0);
    }

    @Test
    void lookRotationWithZeroForwardIsTheIdentity() {
        assertThat(Quaternion.lookRotation(Vector3.ZERO, Vector3.RIGHT)).isEqualTo(Quaternion.IDENTITY);
    }

    @Test
    void lookRotationWithUpAlongForwardIsTheShortestTurnFromZ() {
        for (Vector3 forward : List.of(Vector3.UP, Vector3.DOWN, Vector3.BACK, new Vector3(1, 2, 3))) {
            assertNear(
                    Quaternion.lookRotation(forward, forward.times(-2)),
                    Quaternion.fromToRotation(Vector3.FORWARD, forward),
                    1e-6);
        }
    }

    @Test
    void oppositeDirectionsGetAHalfTurn() {
        for (Vector3 from : List.of(Vector3.UP, Vector3.RIGHT, Vector3.ONE)) {
            assertNear(Quaternion.fromToRotation(from, from.negated()).times(from), from.negated(), 1e-6);
        }
    }

    @Test
    void rotateTowardsStepsByItsLimitAndLandsExactly() {
        Quaternion target = Quaternion.euler(0, 100, 0);
        assertNear(Quaternion.IDENTITY.rotateTowards(target, 30), Quaternion.euler(0, 30, 0), 1e-6);
        assertThat(Quaternion.euler(7, 8, 9).rotateTowards(target, 180)).isEqualTo(target);
    }

    @Test
    void negatedQuaternionIsTheSameRotationButNotEqual() {
        Quaternion negated = new Quaternion(0, 0, 0, -1);
        assertThat(negated).isNotEqualTo(Quaternion.IDENTITY);
        assertThat(negated.approximately(Quaternion.IDENTITY)).isTrue();
        assertThat(new Quaternion(0, 0, 0, 0).normalized()).isEqualTo(Quaternion.IDENTITY);
    }
}
