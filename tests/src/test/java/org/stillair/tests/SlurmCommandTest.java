package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stillair.tests.Workplace.CASE;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code stillair slurm} where there is no SLURM. */
class SlurmCommandTest {
    private static final String SLURM = "slurm " + CASE + " --ranks-per-node 2 ";

    private Workplace work;

    @BeforeEach
    void inAWorkplace(@TempDir Path folder) throws IOException {
        work = new Workplace(folder);
    }

    @Test
    void theScriptLoadsItsModulesRunsAndAsksForARequeueWhenInterrupted() throws Exception {
        String script = work.run(SLURM + "--time 02:00:00 --module java/17 --set flow.alpha=1 -- --silence 5", 0)
                .out();
        work.shell()
                .tool("module", "echo \"module $*\"")
                .tool("scontrol", "echo \"scontrol $*\"")
                .set("SLURM_JOB_ID", 7)
                .set("SLURM_JOB_END_TIME", 1);

        Shell.Result result = work.shell().run("bash", "-c", script);

        assertThat(script)
                .contains("#SBATCH --time=02:00:00\n#SBATCH --signal=B:USR1@120\n", "--resume", "--silence 5");
        assertThat(result.exitCode()).as("%s", result).isEqualTo(4);
        assertThat(result.out()).startsWith("module load java/17\n").endsWith("scontrol requeue 7\n");
        assertThat(work.summary("results/channel")).containsEntry("alpha", 1.0);
        assertThat(work.shell()
                        .set("SLURM_RESTART_COUNT", 10)
                        .run("bash", "-c", script)
                        .out())
                .doesNotContain("requeue");
    }

    @ParameterizedTest
    @CsvSource({
        "--set flow.mahc=1, did you mean",
        "-- --silenc 5, --silence",
        "--set mesh.file=lost.su2, lost.su2",
        "--submit, sbatch: refused"
    })
    void aSlipIsFoundBeforeTheQueue(String options, String message) throws Exception {
        work.shell().tool("sbatch", "echo 'invalid partition' >&2; exit 1");

        Shell.Result result = work.run(SLURM + options, 2);

        assertThat(result.err()).contains(message);
        assertThat(result.out()).isEmpty();
    }
}
