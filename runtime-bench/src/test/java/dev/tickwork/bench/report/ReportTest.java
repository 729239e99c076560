package dev.tickwork.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.util.ListStatistics;

class ReportTest {
    @Test
    void tableGivesMeanErrorAndRatioAndReplacesOnlyItsOwnSection() {
        Table table = new Table("ns", List.of("Ours", "Theirs"));
        table.add("Frame", List.of(new ListStatistics(new double[] {9, 10, 11}), new ListStatistics(new double[] {
            1234, 1234, 1234
        })));

        assertThat(Report.withTable("before\n<!-- a -->\nold\n<!-- /a -->\nafter", "a", table.markdown()))
                .isEqualTo("""
                before
                <!-- a -->

                | ns | Frame |
                |---|--:|
                | Ours | 10 ± 2.5 |
                | Theirs | 1230 ± 0 (**120×**) |

                <!-- /a -->
                after""");
    }
}
