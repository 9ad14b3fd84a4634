package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;

/**
 * A login host and three nodes with a real SLURM, all in namespaces of their own: see cluster.sh. The work folder holds
 * wing.toml, which takes a dozen steps.
 */
final class Cluster implements AutoCloseable {
    /** Options under which that case goes on for far longer than any test waits. */
    static final String ENDLESS = " --set solver.tolerance=1e-30 ";

    private static final Path SCRIPT = Shell.ROOT.resolve("tests/src/test/resources/org/stillair/tests/cluster.sh");
    private static final String UNSHARE = "unshare --net --uts --mount --pid --fork --kill-child --mount-proc";

    private final Workplace work;
    private final Shell.Job holder;
    private final long firstProcess;

    Cluster(Path folder) throws Exception {
        work = new Workplace(folder);
        Shell shell = work.shell()
                .set("STILLAIR", Shell.ROOT.resolve("launch/stillair"))
                .set("JAR", Shell.ROOT.resolve("launch/target/stillair.jar"))
                .set("PROBES", locationOf(Cluster.class))
                .set("HOME", folder)
                .set("SLURM_CONF", "/run/slurm/slurm.conf");
        assumeTrue(
                shell.run("bash", "-c", "((EUID == 0)) && " + UNSHARE + " true").exitCode() == 0,
                "skipped: the cluster of network namespaces needs root");
        assumeTrue(
                shell.run("bash", "-c", "PATH=$PATH:/usr/sbin; hash ip munged slurmctld slurmd sbatch")
                                .exitCode()
                        == 0,
                "skipped: the cluster needs the packages iproute2, munge, slurmctld, slurmd and slurm-client");
        shell.write("wing.toml", """
                [mesh]
                generate = "airfoil"
                airfoil = "naca0012"
                level = -1
                [flow]
                equations = "euler"
                mach = 0.5
                alpha = 2
                """);
        holder = shell.start("bash", "-c", "exec " + UNSHARE + " bash \"$0\" \"$PWD\"", SCRIPT);
        awaitText(holder, holder.out(), "ready");
        firstProcess = holder.process().children().findFirst().orElseThrow().pid();
    }

    Workplace work() {
        return work;
    }

    /** Starts a script on the login host. {@code stillair} is the command there, and {@code ssh} leads to a node. */
    Shell.Job start(String script) {
        String preamble = "cd \"$0\"; PATH=/run/bin:${STILLAIR%/*}:$PATH:/usr/sbin; exec 2>&1\n";
        return work.shell()
                .start(
                        "nsenter",
                        "-t",
                        firstProcess,
                        "-m",
                        "-p",
                        "-n",
                        "-u",
                        "bash",
                        "-c",
                        preamble + script,
                        work.path(""));
    }

    /** Returns all that the script printed. */
    String run(String script, int exitCode) throws Exception {
        return finish(start(script), exitCode);
    }

    static String finish(Shell.Job job, int exitCode) throws Exception {
        Shell.Result result = job.finish();
        assertThat(result.exitCode()).as("%s", result).isEqualTo(exitCode);
        return result.out();
    }

    /** Starts a script, and returns once its run has taken a step. */
    Shell.Job startSolving(String script) throws Exception {
        Shell.Job job = start(script);
        awaitText(job, job.out(), "(?m)^ +1 ");
        return job;
    }

    /** The processes of Stillair's on a node, but not those of MPJ's daemon or of SLURM. */
    List<String> processesOn(String node) throws Exception {
        return run("ps -ww -o pid:1=,args= $(ip netns pids " + node + ")", 0)
                .lines()
                .filter(process -> process.contains("stillair.jar") || process.contains("stillair-guardian"))
                .toList();
    }

    /** The one JVM of Stillair's on a node. */
    String jvmOn(String node) throws Exception {
        List<String> jvms = processesOn(node).stream()
                .filter(process -> process.contains("stillair.jar"))
                .toList();
        assertThat(jvms).hasSize(1);
        return jvms.get(0).split(" ")[0];
    }

    void awaitNoProcess() throws Exception {
        for (String node : List.of("node1", "node2", "node3")) {
            await("no process is left on " + node, 30, () -> processesOn(node).isEmpty());
        }
    }

    void awaitText(String file, String pattern) throws Exception {
        awaitText(holder, work.path(file), pattern);
    }

    static void await(String what, int seconds, Callable<Boolean> condition) throws Exception {
        Instant limit = Instant.now().plus(Duration.ofSeconds(seconds));
        while (!condition.call()) {
            assertThat(Instant.now()).as(what).isBefore(limit);
            Thread.sleep(50);
        }
    }

    /** The kernel ends all that is left in the namespaces with their first process. */
    @Override
    public void close() throws Exception {
        holder.process().getOutputStream().close();
        holder.finish();
    }

    private static void awaitText(Shell.Job writer, Path file, String pattern) throws Exception {
        await(file + " comes to hold " + pattern, 90, () -> {
            boolean alive = writer.process().isAlive();
            boolean found = Pattern.compile(pattern).matcher(textOf(file)).find();
            assertThat(found || alive)
                    .as("%s%s", textOf(writer.out()), textOf(writer.err()))
                    .isTrue();
            return found;
        });
    }

    private static String textOf(Path file) throws IOException {
        return Files.exists(file) ? Files.readString(file) : "";
    }

    private static Path locationOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
