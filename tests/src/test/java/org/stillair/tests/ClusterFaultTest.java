package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stillair.tests.Cluster.ENDLESS;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault ends the whole job in time, names its rank and cause, and leaves no process. Rank 0 is on node1. */
class ClusterFaultTest extends OnCluster {
    private static final int SILENCE = 3;
    private static final String RUN = "run wing.toml --out out --silence " + SILENCE + ENDLESS;
    private static final String IN_ALLOCATION = "salloc -N2 -n2 stillair " + RUN;

    @ParameterizedTest
    @CsvSource({"node2, 1", "node1, 0"})
    void aKilledRank(String node, int rank) throws Exception {
        // With the usual silence of a minute, which it must not take.
        Shell.Job job = cluster.startSolving("salloc -N2 -n2 stillair run wing.toml --out out" + ENDLESS);
        cluster.run("kill -KILL " + cluster.jvmOn(node), 0);

        assertFails(job, 1, "rank " + rank + " \\(process \\d+ on " + node + "\\) was killed");
    }

    @Test
    void aFrozenRank() throws Exception {
        // Plain srun waits for every task and kills none.
        Shell.Job job = cluster.startSolving("srun -N2 stillair " + RUN);
        cluster.run("kill -STOP " + cluster.jvmOn("node2"), 0);

        assertFails(job, 1, "rank 1 .* has been silent for 3 s");
    }

    @Test
    @Slow
    void aFrozenRankZeroStillRecordsTheCause() throws Exception {
        Shell.Job job = cluster.startSolving("srun -N2 stillair " + RUN);
        cluster.run("kill -STOP " + cluster.jvmOn("node1"), 0);

        assertFails(job, 1, "rank 0 .* has been silent for 3 s");
        assertThat(work.summary("out").toString()).contains("has been silent");
    }

    @Test
    @Slow
    void aHostThatDropsOffTheNetwork() throws Exception {
        Shell.Job job = cluster.startSolving(IN_ALLOCATION);
        cluster.run("ip link set node2 down", 0);

        assertFails(job, 1, "rank 1 .* the link to it is cut");
    }

    @Test
    @Slow
    void aLinkCutBetweenTwoRanksThatBothStillReachRankZero() throws Exception {
        Shell.Job job = cluster.startSolving("srun -N3 stillair " + RUN);
        cluster.run("for node in node2 node3; do bridge link set dev $node isolated on; done", 0);

        assertFails(job, 1, "(rank 1 for 2|rank 2 for 1).* a link between them is cut");
    }

    @Test
    void lackOfMemoryOnAnotherHost() throws Exception {
        Shell.Job job = cluster.start("""
                srun -N2 bash -c '((SLURM_PROCID == 0)) || STILLAIR_JAVA_OPTS+=" -Xmx16m"
                    exec stillair run wing.toml --out out --set mesh.level=3'
                """);

        assertThat(Cluster.finish(job, 1)).containsOnlyOnce("rank 1 ran out of memory");
        cluster.awaitNoProcess();
    }

    @Test
    void aFullDisk() throws Exception {
        Shell.Job job = cluster.startSolving(
                "srun -N2 stillair run wing.toml --out /run/small/out --checkpoint-interval 0" + ENDLESS);
        cluster.run("cat /dev/zero >/run/small/ballast", 1);

        assertEnds(job, 1, "rank 0 failed: .*/run/small/out.*No space left on device");
    }

    @Test
    @Slow
    void aDiskThatIsFullFromTheStart() throws Exception {
        cluster.run("cp wing.toml /run/small; cat /dev/zero >/run/small/ballast", 1);

        Shell.Job job = cluster.start("cd /run/small; srun -N2 stillair run wing.toml");

        assertEnds(job, 1, "rank 0 failed: .*/run/small/.*No space left on device");
    }

    @Test
    @Slow
    void aRankThatIsKilledBeforeItJoins() throws Exception {
        work.shell()
                .tool("java", "[[ ${SLURM_PROCID:-} != 1 ]] || kill -KILL $$; exec \"$JDK/bin/java\" \"$@\"")
                .set("JDK", System.getProperty("java.home"));

        Shell.Job job = cluster.start("unset JAVA_HOME; salloc -N2 -n2 stillair run wing.toml");

        assertThat(job.process().waitFor(30, TimeUnit.SECONDS)).isTrue();
        assertThat(Cluster.finish(job, 1)).contains("node2: task 1: Killed");
        cluster.awaitNoProcess();
    }

    @Test
    void aKilledLauncher() throws Exception {
        // The shell stays, as a user's would, so that the allocation does not end with the launcher.
        Shell.Job job = cluster.startSolving("salloc -N2 -n2 bash -c 'stillair " + RUN
                + "& echo $! >launcher; until [[ -e done ]]; do sleep 0.1; done'");
        cluster.run("kill -KILL $(cat launcher)", 0);

        cluster.awaitNoProcess();
        assertThat(work.summary("out")).containsEntry("status", "failed");
        cluster.run("touch done", 0);
        Cluster.finish(job, 0);
    }

    @Test
    @Slow
    void aKilledScalingStudy() throws Exception {
        Shell.Job job = cluster.start("salloc -N2 -n2 bash -c 'stillair scale wing.toml --ranks 2 --out out" + ENDLESS
                + "& echo $! >launcher; until [[ -e done ]]; do sleep 0.1; done'");
        cluster.awaitText("out/ranks2/history.csv", "(?m)^2,");
        cluster.run("kill -KILL $(cat launcher)", 0);

        cluster.awaitNoProcess();
        assertThat(work.summary("out/ranks2")).containsEntry("status", "failed");
        cluster.run("touch done", 0);
        Cluster.finish(job, 0);
    }

    /** mpjrun's exit code is always 0. */
    @Test
    @Slow
    void aKilledRankUnderMpjrun() throws Exception {
        Shell.Job job = cluster.startSolving(MPJRUN + "-np 2 -dev niodev -jar \"$JAR\" " + RUN);
        cluster.run("kill -KILL " + cluster.jvmOn("node2"), 0);

        assertFails(job, 0, "rank 1 .* was killed");
    }

    @Test
    @Slow
    void aKilledMpjrunAcrossHosts() throws Exception {
        killMpjrun("-np 2 -dev niodev");

        cluster.awaitNoProcess();
        assertThat(work.summary("out")).containsEntry("status", "interrupted");
    }

    @Test
    @Slow
    void aKilledMpjrunOnOneHost() throws Exception {
        killMpjrun("-np 2");

        Cluster.await(
                "the ranks end", 30, () -> !cluster.run("ps -e -o args", 0).contains("stillair.jar"));
        assertThat(work.summary("out").toString()).contains("failed", "lost the launcher");
    }

    @Test
    @Slow
    void aTaskThatNeverComes() throws Exception {
        String script = "srun -N2 bash -c '((SLURM_PROCID == 1)) || exec stillair " + RUN + "'";

        assertThat(cluster.run(script, 1)).contains("could not start within 20 s: no word from the tasks [1]");
        assertThat(work.path("").toFile().list()).noneMatch(name -> name.startsWith(".stillair"));
    }

    @Test
    void aSlowRankIsNotTakenForDead() throws Exception {
        String out = cluster.run("srun -N2 --time=30 " + ClusterProbes.command(ClusterProbes.Laggard.class), 0);

        assertThat(out.lines()).hasSize(4).allMatch(line -> line.matches("minutes left (29|30)|sum 2.0"));
    }

    @Test
    @Slow
    void aSuspendedJobGoesOn() throws Exception {
        Shell.Job job = cluster.startSolving("srun -N2 stillair " + RUN);
        cluster.run("scontrol suspend 1; sleep " + 3 * SILENCE + "; scontrol resume 1; sleep 1; scancel -s USR1 1", 0);

        assertThat(Cluster.finish(job, 4)).doesNotContain("silent");
    }

    /** The script is a shell, whose child is the starter's JVM. */
    private void killMpjrun(String options) throws Exception {
        Shell.Job job = cluster.startSolving(MPJRUN + options + " -jar \"$JAR\" " + RUN);
        cluster.run("kill -KILL $(ps -o pid= --ppid $(cat launcher))", 0);
        job.process().waitFor();
    }

    private void assertFails(Shell.Job job, int exitCode, String message) throws Exception {
        assertEnds(job, exitCode, message);
        assertThat(work.summary("out")).containsEntry("status", "failed");
    }

    private void assertEnds(Shell.Job job, int exitCode, String message) throws Exception {
        boolean inTime = job.process().waitFor(30, TimeUnit.SECONDS);

        assertThat(Cluster.finish(job, exitCode)).containsPattern("stillair: .*" + message);
        assertThat(inTime).as("it ends within 30 seconds").isTrue();
        cluster.awaitNoProcess();
    }
}
