package org.stillair.tests.pairwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stillair.tests.pairwise.Factor.EQUATIONS;
import static org.stillair.tests.pairwise.Factor.LEVELS;
import static org.stillair.tests.pairwise.Factor.RANKS;
import static org.stillair.tests.pairwise.Factor.RESTART;
import static org.stillair.tests.pairwise.Factor.WALL_MODEL;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stillair.tests.InProcess;
import org.stillair.tests.Slow;
import org.stillair.tests.pairwise.Row.Pair;

/** Every pair of values converges in some run of the command, or is refused for the reason that the manual gives. */
class PairwiseTest {
    private static final Manual MANUAL = new Manual();

    /** Another seed gives other rows for the same pairs, which is how to look for faults of three features or more. */
    private static final Plan PLAN = new Plan(MANUAL, Long.getLong("stillair.pairwise.seed", 1));

    /** Rows of a higher {@link Row#cost} are left to the slow tests. */
    private static final double DEAR = 2;

    @TempDir
    Path folder;

    static Stream<Row> quickRows() {
        return PLAN.rows().stream().filter(row -> row.cost() <= DEAR);
    }

    static Stream<Row> dearRows() {
        return PLAN.rows().stream().filter(row -> row.cost() > DEAR);
    }

    static Stream<Row> refusedRows() {
        return PLAN.refused().values().stream().distinct();
    }

    @Test
    void eachPairIsSolvedOrRefusedWithBothValuesInEffectUnlessOneIgnoresTheOther() {
        Set<Pair> solved =
                PLAN.rows().stream().flatMap(row -> row.pairs().stream()).collect(Collectors.toSet());

        assertThat(PLAN.rows()).allMatch(MANUAL::allows);
        assertThat(solved).containsAll(PLAN.allowed());
        PLAN.refused().forEach((pair, row) -> assertThat(row.pairs()).contains(pair));
        for (Pair pair : Plan.allPairs()) {
            Row alone = Row.EMPTY.with(pair.first()).with(pair.second());
            boolean idle = !alone.pairs().contains(pair);
            boolean refused = PLAN.refused().containsKey(new Pair(pair.first(), pair.second(), true));
            assertThat(solved.contains(pair) || refused || idle || !MANUAL.allows(alone))
                    .as("%s", pair)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("refusedRows")
    void aRefusalNamesItsLineAndTheManualsReasonAndWritesNothing(Row row) throws IOException {
        Path file = TinyCase.write(row, folder);

        InProcess run = run(row, file, "out");

        assertThat(run.exitCode()).as("%s: %s", row, run).isEqualTo(2);
        assertThat(run.printed())
                .as("%s", row)
                .containsPattern("^" + Pattern.quote(file.toString()) + ":\\d+: ")
                .containsAnyOf(MANUAL.reasonsAgainst(row).toArray(String[]::new));
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @MethodSource("quickRows")
    void anAllowedRowConverges(Row row) throws IOException {
        Path file = TinyCase.write(row, folder);

        Map<String, Object> whole = converged(row, file, "whole");

        if (row.is(LEVELS, "multigrid")) {
            assertThat(Files.readString(folder.resolve("whole/history.csv")))
                    .as("%s", row)
                    .contains("-cycle");
        }
        if (row.is(EQUATIONS, "euler-potential")) {
            assertThat(number(whole, "euler_volumes")).isStrictlyBetween(0.0, number(whole, "control_volumes"));
        }
        if (row.is(RESTART, "true")) {
            assertResumes(row, file, whole);
        }
    }

    @Slow
    @ParameterizedTest
    @MethodSource("dearRows")
    void soDoesOneThatTakesLonger(Row row) throws IOException {
        anAllowedRowConverges(row);
    }

    private void assertResumes(Row row, Path file, Map<String, Object> whole) throws IOException {
        int half = (int) number(whole, "iterations") / 2;
        InProcess stopped = run(row, file, "halves", "--set", "solver.max-iterations=" + half);
        assertThat(stopped.exitCode()).as("%s: %s", row, stopped).isEqualTo(3);
        List<String> begun = Files.readAllLines(folder.resolve("halves/history.csv"));

        Map<String, Object> resumed = converged(row, file, "halves", "--resume");

        assertThat(Files.readAllLines(folder.resolve("halves/history.csv"))).startsWith(begun.toArray(String[]::new));
        double slack = slack(row);
        for (String force : List.of("cl", "cd", "cm")) {
            assertThat(number(resumed, force))
                    .as("%s of %s", force, row)
                    .isCloseTo(number(whole, force), within(slack));
        }
    }

    /** The {@code ode} wall model adapts its own meshes along the way, until the stress is within about 1e-4. */
    private static double slack(Row row) {
        if (row.is(EQUATIONS, "rans") && row.is(WALL_MODEL, "ode")) {
            return 5e-5;
        }
        return row.marches() ? 10 * TinyCase.MARCHING_TOLERANCE : 1e-8;
    }

    private Map<String, Object> converged(Row row, Path file, String out, String... options) throws IOException {
        InProcess run = run(row, file, out, options);
        assertThat(run.exitCode()).as("%s: %s", row, run).isZero();
        Map<String, Object> summary =
                JSON.std.mapFrom(folder.resolve(out).resolve("summary.json").toFile());
        assertThat(summary)
                .containsEntry("status", "converged")
                .containsEntry("ranks", Integer.valueOf(row.word(RANKS)));
        return summary;
    }

    private InProcess run(Row row, Path file, String out, String... options) {
        Stream<Object> words = Stream.of("run", file, "--ranks", row.word(RANKS), "--out", folder.resolve(out));
        return InProcess.run(Stream.concat(words, Stream.of(options)).toArray());
    }

    private static double number(Map<String, Object> summary, String key) {
        return ((Number) summary.get(key)).doubleValue();
    }
}
