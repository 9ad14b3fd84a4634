package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stillair.tests.Workplace.CASE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Polars, grid studies and scaling studies, through the command. */
class StudiesTest {
    private static final String AIRFOIL = "airfoil.toml";

    private final Workplace work;

    StudiesTest(@TempDir Path folder) throws IOException {
        work = new Workplace(folder);
        work.shell().write(AIRFOIL, """
                [mesh]
                generate = "airfoil"
                airfoil = "naca0012"
                level = -2
                [flow]
                equations = "euler"
                mach = 0.5
                """);
    }

    @Test
    void anInterruptedPolarResumesAndAgreesWithAColdRun() throws Exception {
        String polar = "polar " + AIRFOIL + " --alpha -1:2:1 --mach 0.4,0.5 --out sweep";
        Shell.Job job = work.start(polar + " --ranks 2");
        work.awaitSteps(job, "sweep/mach0.4_alpha1", 1);
        job.process().destroy();
        assertThat(job.finish().exitCode()).isEqualTo(4);
        assertThat(work.cells("sweep/polar.csv", "status")).contains("converged", "pending");
        Map<Path, Integer> first = work.snapshot("sweep/mach0.4_alpha0");

        Shell.Result resumed = work.run(polar, 0);
        work.run("run " + AIRFOIL + " --set flow.alpha=2 --out cold", 0);

        assertThat(resumed.out())
                .contains("Kept     Mach 0.4, alpha 0", "8 of 8: Mach 0.5, alpha -1, from its neighbours", " s left");
        assertThat(work.snapshot("sweep/mach0.4_alpha0")).isEqualTo(first);
        assertThat(work.column("sweep/polar.csv", "alpha")).containsExactly(-1, 0, 1, 2, -1, 0, 1, 2);
        double[] lift = work.column("sweep/polar.csv", "cl");
        assertThat(lift[7]).isCloseTo(work.number("cold", "cl"), within(1e-7));
        assertThat(lift[0]).as("of a symmetric section").isCloseTo(-lift[2], within(1e-7));
        assertThat(work.column("sweep/mach0.5_alpha2/history.csv", "residual")[0])
                .isLessThan(0.1 * work.column("cold/history.csv", "residual")[0]);
        assertThat(work.path("sweep/report.html")).content().contains("All converged");
    }

    @Test
    void aPointThatFailsDoesNotStopTheRestAndAStartThatFailsIsReplaced() throws Exception {
        Shell.Result hurried = work.run("polar " + CASE + " --alpha 0,1 --set solver.max-iterations=1 --out short", 3);
        assertThat(work.cells("short/polar.csv", "status")).containsExactly("iteration-limit", "iteration-limit");
        assertThat(hurried.out()).doesNotContain("neighbours");
        poison(work.path("short/mach0.5_alpha0/checkpoint"));

        Shell.Result again = work.run("polar " + CASE + " --alpha 0 --restart short --out sweep", 0);

        assertThat(again.out()).contains("trying again from the free stream");
    }

    /** Leaves a checkpoint sound, but the last value of its state not a number. */
    private static void poison(Path checkpoint) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(checkpoint));
        int end = bytes.capacity() - Integer.BYTES;
        CRC32C crc = new CRC32C();
        crc.update(bytes.putDouble(end - Double.BYTES, Double.NaN).array(), 0, end);
        Files.write(checkpoint, bytes.putInt(end, (int) crc.getValue()).array());
    }

    /** In subsonic inviscid flow all drag is the mesh's error. */
    @Test
    void theErrorBarOnAnInviscidDragHoldsZero() throws Exception {
        work.run("refine " + AIRFOIL + " --levels -2:0 --set solver.tolerance=1e-7 --out grids", 0);

        assertThat(work.column("grids/refinement.csv", "control_volumes"))
                .hasSize(3)
                .isSorted();
        assertThat(work.summary("grids")).containsEntry("cd_convergence", "monotone");
        assertThat(work.number("grids", "cd_order")).isBetween(1.5, 3.5);
        assertThat(work.number("grids", "cd")).isCloseTo(0, within(work.number("grids", "cd_error")));
        assertThat(Math.abs(work.number("grids", "cd_extrapolated"))).isLessThan(work.number("grids", "cd"));
    }

    @Slow
    @Test
    void aHalfLevelRefinesByTheRootOfTwo() throws Exception {
        work.run("refine " + AIRFOIL + " --levels -2,-1.5 --set solver.tolerance=1e-3 --out grids", 0);

        assertThat(work.cells("grids/refinement.csv", "level")).containsExactly("-2", "-1.5");
        double[] spacing = work.column("grids/refinement.csv", "spacing");
        assertThat(spacing[0] / spacing[1]).isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(work.number("grids/level-1.5", "control_volumes") / work.number("grids/level-2", "control_volumes"))
                .isCloseTo(2, within(0.2));
    }

    @Slow
    @Test
    void aGridStudyTakesMeshFilesInAnyOrder() throws Exception {
        work.shell().write("fine.su2", Workplace.channel(0.05, 33, 13));

        Shell.Result result = work.run("refine " + CASE + " --meshes fine.su2," + Workplace.MESH + " --out grids", 0);

        assertThat(result.out()).contains("two meshes cannot show");
        assertThat(work.summary("grids"))
                .containsEntry("levels_used", List.of(0, 1))
                .containsEntry("cd_order", null);
        assertThat(work.number("grids", "cd")).isEqualTo(work.number("grids/level0", "cd"));
    }

    @Test
    void aScalingStudyMarksMoreRanksThanCores() throws Exception {
        work.shell().set("STILLAIR_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:ActiveProcessorCount=1");

        Shell.Result result = work.run("scale " + CASE + " --ranks 1,2 --out speed", 0);

        String table = "speed/scaling.csv";
        double[] seconds = work.column(table, "seconds");
        assertThat(work.column(table, "speedup")).containsExactly(1, seconds[0] / seconds[1]);
        assertThat(work.column(table, "efficiency")).containsExactly(1, seconds[0] / seconds[1] / 2);
        assertThat(work.column(table, "load_imbalance")[1]).isBetween(1.0, 2.0);
        assertThat(work.column(table, "communication_share")[1]).isStrictlyBetween(0.0, 1.0);
        assertThat(work.cells(table, "comparable")).containsExactly("true", "false");
        assertThat(result.out()).containsOnlyOnce("not comparable");
        assertThat(work.path("speed/scaling.svg")).isNotEmptyFile();
        work.assertSameForces("speed/ranks2", "speed/ranks1");
    }

    @Test
    void withSlurmEachCountIsAJobAndALastOneGathersWhatTheyLeft() throws Exception {
        work.shell().tool("sbatch", """
                job=$(($(find . -maxdepth 1 -name 'job*.sh' | wc -l) + 1))
                cat >"job$job.sh"
                echo "$@" >"job$job.options"
                echo "$job"
                """);

        work.run("scale " + CASE + " --ranks 1,8 --slurm --ranks-per-node 4 --time 00:10:00 --out speed", 0);

        assertThat(work.path("job2.sh"))
                .content()
                .contains("--nodes=2", "--ranks=8")
                .doesNotContain("--resume");
        assertThat(work.path("job3.options")).content().contains("--dependency=afterany:1:2");
        assertThat(work.shell().run("bash", "job1.sh").exitCode()).isZero();
        // The second job never ran.
        assertThat(work.shell().run("bash", "job3.sh").exitCode()).isEqualTo(1);
        assertThat(work.cells("speed/scaling.csv", "status")).containsExactly("converged", "pending");
        assertThat(work.cells("speed/scaling.csv", "speedup")).containsExactly("1.0", "");
    }
}
