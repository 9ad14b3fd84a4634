package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.simd.Kernels;

/** What makes a run fast or small changes nothing of its answer. */
class FastPathTest {
    private Workplace work;

    @BeforeEach
    void inANewFolder(@TempDir Path folder) throws IOException {
        work = new Workplace(folder);
    }

    /** Widths that this processor lacks are emulated, slowly but to the same rules. */
    @Test
    void everyVectorWidthGivesThePlainKernelsAnswer() throws Exception {
        assumeTrue(Kernels.best() == Kernels.VECTOR, "skipped: this processor has no vector unit");
        work.shell()
                .write(
                        "rans.toml",
                        Workplace.CASE_TEXT
                                .replace("channel.su2", Workplace.MESH)
                                .replace("\"euler\"", "\"rans\"\nreynolds = 300"));
        work.shell().set("STILLAIR_JAVA_OPTS", "-Dstillair.kernels=scalar");
        work.run("run rans.toml --out plain", 0);

        for (int bits : new int[] {128, 256, 512}) {
            String wide = "bits" + bits;
            work.shell().set("STILLAIR_JAVA_OPTS", "-Dstillair.vector.bits=" + bits);
            work.run("run rans.toml --out " + wide, 0);

            assertThat(work.summary(wide)).as(wide).containsEntry("kernels", "vector");
            work.assertSameForces(wide, "plain");
            assertThat(work.number(wide, "linear_iterations"))
                    .as(wide)
                    .isCloseTo(work.number("plain", "linear_iterations"), withinPercentage(25));
        }
    }

    @Test
    @EnabledIfSystemProperty(
            named = "os.arch",
            matches = "amd64",
            disabledReason = "skipped: it hides an x86's instructions")
    void aProcessorWithoutVectorsGetsThePlainKernels() throws Exception {
        work.shell().set("STILLAIR_JAVA_OPTS", "-XX:UseAVX=0");
        work.run("run " + Workplace.CASE + " --out old", 0);

        assertThat(work.summary("old")).containsEntry("kernels", "scalar").containsEntry("status", "converged");
    }

    @Test
    void theBlocksDecideTheStepsAndTheRanksDoNot() throws Exception {
        String run = "run " + Workplace.CASE + " --set solver.preconditioner=schwarz";
        work.run(run + " --ranks 1 --out whole", 0);
        work.run(run + " --set solver.blocks=12 --ranks 1 --out one", 0);
        work.run(run + " --set solver.blocks=12 --ranks 3 --out three", 0);

        work.assertSameForces("one", "whole");
        work.assertSameForces("three", "whole");
        assertThat(work.column("three/history.csv", "linear_iterations"))
                .startsWith(Arrays.copyOf(work.column("one/history.csv", "linear_iterations"), 3));
        assertThat(work.number("one", "linear_iterations")).isGreaterThan(work.number("whole", "linear_iterations"));
        assertThat(work.run(run + " --set solver.blocks=2 --ranks 3 --out few", 2)
                        .err())
                .contains("2 blocks", "3 ranks");
    }

    /**
     * Two runs of the same few steps, of which one needs many more Krylov steps. The last of them are exact.
     * That run also renews its factors sooner, and under Schur each factorisation has a reduction of its own.
     */
    @ParameterizedTest
    @CsvSource({"schwarz, 0", "schur, 4"})
    void aKrylovStepTakesOneReductionAndOneMessageToEachNeighbour(String preconditioner, int forFactors)
            throws Exception {
        String run = "run " + Workplace.CASE + " --ranks 2 --set solver.max-iterations=5 --set solver.preconditioner="
                + preconditioner;
        work.run(run + " --out few", 3);
        work.run(run + " --set solver.blocks=16 --set solver.fill=0 --out many", 3);

        double more = work.number("many", "linear_iterations") - work.number("few", "linear_iterations");
        assertThat(work.cells("many/history.csv", "phase"))
                .isEqualTo(work.cells("few/history.csv", "phase"))
                .contains("newton");
        assertThat(more).isGreaterThan(20);
        assertThat(traffic("many", "reductions") - traffic("few", "reductions")).isBetween(more, more + forFactors);
        assertThat(traffic("many", "messages")).isEqualTo(2 * traffic("many", "exchanges"));
    }

    @Test
    void aMeshThatCannotFitIsRefusedBeforeItIsSolved() throws Exception {
        work.shell().set("STILLAIR_JAVA_OPTS", "-Xmx100m -XX:TieredStopAtLevel=1");
        Files.copy(Shell.ROOT.resolve("cases/onera-m6.toml"), work.path("wing.toml"));

        assertThat(work.run("run wing.toml --out big", 2).err()).contains("needs a heap of", "-Xmx");
    }

    private double traffic(String out, String key) throws IOException {
        return ((Number) ((Map<?, ?>) work.summary(out).get("communication")).get(key)).doubleValue();
    }
}
