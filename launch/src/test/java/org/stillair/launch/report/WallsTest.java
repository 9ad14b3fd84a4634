package org.stillair.launch.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.launch.casefile.ReportOptions;
import org.stillair.launch.comparison.Source;
import org.stillair.launch.report.Series.Style;
import org.stillair.launch.report.Trace.Side;

class WallsTest {
    @TempDir
    Path folder;

    /** The station 1 passes through nodes. */
    @ParameterizedTest
    @CsvSource({"0.3, 1", "0.3, -1", "1, 1", "1.99, -1"})
    void aCutGivesBothSidesWithTheValuesThatLieThere(double station, int turn) throws IOException {
        Walls walls = new Walls(Bodies.wing(folder, turn, at -> at[0] - 2 * at[1] + 3 * at[2]), 2);

        List<Trace> traces = walls.cut(station);

        assertThat(traces).extracting(Trace::side).containsExactly(Side.UPPER, Side.LOWER);
        assertThat(Section.chordOf(traces).min()).isCloseTo(station / 2, within(1e-12));
        assertThat(Section.chordOf(traces).length()).isCloseTo(1, within(1e-12));
        for (Trace trace : traces) {
            assertThat(trace.samples()).hasSize(13).allSatisfy(sample -> {
                assertThat(trace.side() == Side.UPPER ? sample.height() : -sample.height())
                        .isGreaterThan(-1e-12);
                assertThat(sample.cp()).isCloseTo(sample.x() - 2 * station + 3 * sample.height(), within(1e-6));
                assertThat(sample.cf()).isCloseTo(0.005, within(1e-9));
            });
        }
    }

    @Test
    void aUsersDataGoesToItsOwnStation() throws IOException {
        Path byColumn = Files.writeString(folder.resolve("a.csv"), "eta,x,cp\n0.5,0.75,7\n0.25,0.5,8\n");
        Path byZone = Files.writeString(folder.resolve("b.dat"), "x/c cp\nzone\n0.1 5\nzone\n0.2 6\n");
        Overlay overlay = new Overlay(new ReportOptions(
                List.of(Source.of(byColumn), Source.of(byZone)), List.of(0.25, 0.5), Optional.empty()));
        Walls walls = new Walls(Bodies.wing(folder, 1, at -> 0), 2);

        List<Chart> charts = new WingCharts(walls, new SolvedCase(folder.resolve("none")), overlay).pressure(0.3);

        assertThat(charts)
                .extracting(chart -> chart.series().stream()
                        .filter(series -> series.style() == Style.REFERENCE)
                        .map(series -> Numbers.brief(series.x()[0]) + " " + Numbers.brief(series.y()[0]))
                        .toList())
                .containsExactly(List.of("0.25 8", "0.1 5"), List.of("0.25 7", "0.2 6"));
    }

    /** Isentropic tables give p/p0 = 0.5283 at Mach 1, and 0.6560 at Mach 0.8. */
    @Test
    void theSonicPressureIsThatOfIsentropicFlow() {
        assertThat(Section.sonicPressure(1)).isCloseTo(0, within(1e-12));
        assertThat(Section.sonicPressure(0.8)).isCloseTo((0.5283 / 0.6560 - 1) / (0.7 * 0.64), within(3e-4));
    }
}
