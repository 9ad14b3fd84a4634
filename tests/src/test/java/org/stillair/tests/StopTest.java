package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stillair.tests.Workplace.CASE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stops or refuses a run in one process. None of it needs root. */
class StopTest {
    private Workplace work;

    @BeforeEach
    void inAWorkplace(@TempDir Path folder) throws IOException {
        work = new Workplace(folder);
    }

    /** It comes as soon as the run prints, which is before the ranks have their shares. */
    @ParameterizedTest
    @ValueSource(strings = {"INT", "USR1", "HUP"})
    void aSignalDuringSetUpSavesTheRun(String signal) throws Exception {
        // A test runner in the background hands down SIGINT as ignored.
        Shell.Job job = work.shell()
                .start("env", "--default-signal", Shell.ROOT.resolve("launch/stillair"), "run", CASE, "--ranks=2");
        while (Files.size(job.out()) == 0 && job.process().isAlive()) {
            Thread.sleep(5);
        }
        work.shell().run("bash", "-c", "kill -" + signal + " " + job.process().pid());

        assertSaved(job.finish(), "SIG" + signal);
    }

    /** A job's script passes on a signal that SLURM may also send, and METIS leaves a handler that works only once. */
    @Test
    void aRunOnOneHostHasNoPortAndItsFolderToItselfAndOutlivesASecondSigterm() throws Exception {
        work.shell().write(Workplace.MESH, Workplace.channel(0.05, 33, 13));
        Shell.Job job = work.start("run " + CASE + " --ranks 2" + Cluster.ENDLESS.stripTrailing());
        long pid = job.process().pid();
        work.awaitSteps(job, "results/channel", 1);
        work.shell().run("bash", "-c", "kill -STOP " + pid);

        Shell.Result second = work.start("run " + CASE + " --resume").finish();
        Shell.Result ports = work.shell().run("bash", "-c", """
                cd /proc/$0 || exit
                cat net/{tcp,udp}* | awk 'NF > 9 {print "socket:[" $10 "]"}' | grep -Fx -f <(readlink fd/*)
                kill -CONT $0 && kill -TERM $0 && sleep 0.02 && kill -TERM $0
                """, pid);

        assertThat(second.exitCode()).isEqualTo(2);
        assertThat(second.err()).contains("results/channel: another run is writing here");
        assertThat(ports.out()).isEmpty();
        assertSaved(job.finish(), "SIGTERM");
    }

    @Test
    void aSignalBeforeJavaHasStartedSavesTheRunToo() throws Exception {
        work.shell().tool("find", "kill -TERM \"$LAUNCHER\"; PATH=${PATH#*:} exec find \"$@\"");
        String script = "export LAUNCHER=$$; exec \"$0\" run " + CASE;

        assertSaved(work.shell().run("bash", "-c", script, Shell.ROOT.resolve("launch/stillair")), "SIGTERM");
    }

    @Test
    void anAllocationGivesTheRanksAndTheTimeLimit() throws Exception {
        work.shell().set("SLURM_JOB_ID", 7).set("SLURM_NTASKS", 3).set("SLURM_JOB_END_TIME", 1);

        assertSaved(work.start("run " + CASE).finish(), "the time limit is near");
        assertThat(work.summary("results/channel")).containsEntry("ranks", 3);
    }

    @Test
    void aTimeLimitCanBeGivenByHand() throws Exception {
        String longRun = "run " + CASE + " --ranks 4 --set solver.tolerance=1e-30";

        assertSaved(work.start(longRun + " --time-limit 0:01").finish(), "the time limit is near");
    }

    @ParameterizedTest
    @ValueSource(strings = {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE"})
    void copiesFromMpirunAreRefused(String variable) throws Exception {
        work.shell().set(variable, 4);

        assertThat(work.run("run " + CASE, 2).err()).contains("mpirun has started 4 copies", "--ranks 4");
        assertThat(work.path("results")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--silence 0", "--time-limit soon"})
    void aBadLimitIsNamed(String option) throws Exception {
        assertThat(work.run("run " + CASE + " " + option, 2).err()).contains(option + ": expected");
    }

    private void assertSaved(Shell.Result result, String reason) throws IOException {
        assertThat(result.exitCode()).as("%s", result).isEqualTo(4);
        assertThat(result.err()).containsOnlyOnce(reason);
        assertThat(work.summary("results/channel")).containsEntry("status", "interrupted");
        assertThat(work.path("results/channel/checkpoint")).exists();
    }
}
