package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** The ways to start across hosts, with the real SLURM and MPJ's own daemons. */
class ClusterStartTest extends OnCluster {
    @Test
    void twoJobsOnTheSameHostsEachJoinTheirOwnTasks() throws Exception {
        Shell.Job processes = cluster.start("srun -N2 -n3 stillair run wing.toml --out processes");
        Shell.Job threads = cluster.start("srun -N2 -n2 -c2 stillair run wing.toml --out threads");

        assertThat(Cluster.finish(processes, 0)).containsOnlyOnce("Status   converged");
        assertThat(Cluster.finish(threads, 0)).containsOnlyOnce("Status   converged");
        assertThat(work.summary("processes")).containsEntry("ranks", 3).containsEntry("transport", "niodev");
        assertThat(work.summary("threads")).containsEntry("ranks", 4).containsEntry("transport", "hybdev");
        assertSameForcesAsAlone("processes", "threads");
        assertThat(work.path("").toFile().list()).noneMatch(name -> name.startsWith(".stillair"));
    }

    @Test
    @Slow
    void theStockDaemonsAndStarterSolveOverNiodev() throws Exception {
        String out = cluster.run(MPJRUN + "-np 3 -dev niodev -jar \"$JAR\" run wing.toml --out stock", 0);

        assertThat(out).contains("on <node1>", "on <node2>").containsOnlyOnce("Status   converged");
        assertThat(work.summary("stock")).containsEntry("ranks", 3).containsEntry("transport", "niodev");
        assertSameForcesAsAlone("stock");
    }

    @Test
    @Slow
    void theStockDaemonsAndStarterSolveOverHybdev() throws Exception {
        cluster.run(MPJRUN + "-np 3 -dev hybdev -jar \"$JAR\" run wing.toml --out stock", 0);

        assertThat(work.summary("stock")).containsEntry("ranks", 3).containsEntry("transport", "hybdev");
        assertSameForcesAsAlone("stock");
    }

    @Test
    void tasksOnOneHostUseOnlyLoopback() throws Exception {
        Shell.Job job = cluster.startSolving("srun -w node1 -N1 -n2 stillair run wing.toml" + Cluster.ENDLESS);
        String sockets = cluster.run("ssh node1 ss -Htanp | awk '/\"java\"/ {print $1, $4}'", 0);
        cluster.run("scancel --signal=USR1 1", 0);

        assertThat(sockets.lines()).isNotEmpty().allMatch(socket -> socket.matches("ESTAB .*127\\.0\\.0\\.1.*"));
        Cluster.finish(job, 4);
        assertThat(cluster.run(ClusterProbes.command(ClusterProbes.Listeners.class), 0)
                        .lines())
                .as("niodev's two ports and the exchange's")
                .hasSize(3)
                .allMatch(address -> address.contains("127.0.0.1"));
    }

    @Test
    @Slow
    void aSubmittedJobIsSignalledRequeuedAndResumed() throws Exception {
        String odd = "it's \"$HOME\" `a` #1 \\%j";
        Files.move(work.path("wing.toml"), work.path(odd + ".toml"));
        work.shell().set("ODD", odd);

        assertThat(cluster.run("""
                        stillair slurm "$ODD.toml" --out "$ODD" --nodes 2 --ranks-per-node 2 --time 10:00 \\
                            --partition main --account "$ODD" --submit
                        scontrol show job 1
                        """, 0))
                .contains("Submitted batch job 1", "JobName=" + odd + ".toml\n", "TimeLimit=00:10:00");
        cluster.awaitText("stillair-1.out", "Mesh ");
        cluster.run("scancel --batch --signal=USR1 1", 0);
        awaitJob("PENDING");

        assertThat(work.summary(odd)).containsEntry("status", "interrupted").containsEntry("ranks", 4);
        awaitJob("COMPLETED");
        assertThat(work.summary(odd)).containsEntry("status", "converged").containsEntry("transport", "hybdev");
        assertThat(Files.readString(work.path("stillair-1.out")))
                .containsSubsequence("SIGUSR1", "Restart  " + odd + "/checkpoint");
        Files.move(work.path(odd + ".toml"), work.path("wing.toml"));
        assertSameForcesAsAlone(odd);
    }

    /** The run is held still until the signal is there, since the controller looks at its clock only twice a minute. */
    @Test
    @Slow
    void slurmItselfSignalsAJobBeforeItsLimit() throws Exception {
        cluster.run(
                "stillair slurm wing.toml --ranks-per-node 2 --time 2 --warning 115 --requeues 0" + Cluster.ENDLESS
                        + "--sbatch nodelist=node1 --submit",
                0);
        cluster.awaitText("stillair-1.out", "Mesh ");
        String jvm = cluster.jvmOn("node1");
        cluster.run(
                "kill -STOP " + jvm + "; until grep -q '^ShdPnd.*200$' /proc/" + jvm + "/status; do sleep 0.2; done;"
                        + " kill -CONT " + jvm,
                0);
        awaitJob("FAILED");

        assertThat(cluster.run("scontrol show job 1", 0)).contains("ExitCode=4:0", "Restarts=0");
        assertThat(work.summary("results/wing"))
                .containsEntry("status", "interrupted")
                .containsEntry("ranks", 2)
                .containsEntry("transport", "smpdev");
    }

    @Test
    @Slow
    void aCancelledJobSavesItselfAndStaysCancelled() throws Exception {
        cluster.run("stillair slurm wing.toml --nodes 2 --ranks-per-node 1 --submit" + Cluster.ENDLESS, 0);
        cluster.awaitText("stillair-1.out", "Mesh ");
        cluster.run("scancel 1", 0);
        awaitJob("CANCELLED");

        assertThat(work.summary("results/wing")).containsEntry("status", "interrupted");
        assertThat(work.path("results/wing/checkpoint")).exists();
    }

    @Test
    @Slow
    void theExamplesRunAsTheyAre() throws Exception {
        cluster.run("""
                sbatch --wait --ntasks-per-node=1 "${STILLAIR%/*}/run.sbatch" wing.toml --out run &&
                sbatch --wait --ntasks-per-node=1 "${STILLAIR%/*}/study.sbatch" wing.toml --alpha=1:2:1 --out study
                """, 0);

        assertThat(work.summary("run")).containsEntry("ranks", 2);
        assertThat(Files.readAllLines(work.path("study/polar.csv")))
                .filteredOn(row -> row.contains("converged"))
                .hasSize(2);
    }

    @Test
    @Slow
    void unequalNodesGetAProcessForEachRank() throws Exception {
        cluster.run("salloc -N2 -n3 stillair run wing.toml", 0);

        assertThat(work.summary("results/wing")).containsEntry("ranks", 3).containsEntry("transport", "niodev");
    }

    @Test
    @Slow
    void hostsReadTheirOwnBlockFilesAndTheirCheckpointResumesOnOneRank() throws Exception {
        work.run("partition wing.toml --ranks 4 --out blocks", 0);

        cluster.run(
                "salloc -N2 --ntasks-per-node=2 stillair run wing.toml --blocks blocks --set solver.max-iterations=4",
                3);
        assertThat(work.summary("results/wing")).containsEntry("ranks", 4).containsEntry("transport", "hybdev");
        Shell.Result resumed = work.run("run wing.toml --ranks 1 --resume", 0);

        assertThat(resumed.out()).contains("Restart  results/wing/checkpoint");
        assertSameForcesAsAlone("results/wing");
    }

    @Test
    @Slow
    void theJobsMemoryIsTheHeapsCeiling() throws Exception {
        assertThat(cluster.run("salloc --mem=200M stillair run wing.toml --set mesh.level=3", 2))
                .containsPattern("job allows 1\\d\\d MB");
    }

    @Test
    void badInputIsReportedOnceWithItsOwnExitCode() throws Exception {
        assertThat(cluster.run("srun -N2 stillair run wing.toml --set flow.mahc=1", 2))
                .containsOnlyOnce("did you mean \"mach\"?");
    }

    @Test
    void tasksWithCasesOfTheirOwnAreRefused() throws Exception {
        assertThat(cluster.run("srun -N2 bash -c 'exec stillair run wing.toml --set flow.alpha=$SLURM_PROCID'", 2))
                .containsOnlyOnce("task 1 has other arguments than task 0");
        assertThat(work.path("results")).doesNotExist();
    }

    @Test
    @Slow
    void aScalingStudyGoesThroughTheQueueAndIsGathered() throws Exception {
        cluster.run("stillair scale wing.toml --ranks 1,4 --slurm --ranks-per-node 2 --time 10 --out speed", 0);
        awaitJob(3, "COMPLETED");

        assertThat(work.cells("speed/scaling.csv", "status")).containsExactly("converged", "converged");
        assertThat(work.summary("speed/ranks4")).containsEntry("ranks", 4).containsEntry("transport", "hybdev");
        assertThat(work.path("speed/scaling.svg")).isNotEmptyFile();
        work.assertSameForces("speed/ranks4", "speed/ranks1");
    }

    private void awaitJob(String state) throws Exception {
        awaitJob(1, state);
    }

    private void awaitJob(int job, String state) throws Exception {
        Cluster.await("the job is " + state, 90, () -> {
            Thread.sleep(300);
            String now = cluster.run("squeue --noheader --states=all --format=%T --jobs=" + job, 0)
                    .strip();
            return now.equals(state);
        });
    }

    private void assertSameForcesAsAlone(String... folders) throws Exception {
        work.run("run wing.toml --out alone --ranks 1", 0);
        for (String folder : folders) {
            work.assertSameForces(folder, "alone");
        }
    }
}
