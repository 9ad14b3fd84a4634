package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.input.InputException;
import org.stillair.launch.ranks.RankProgram;
import org.stillair.launch.ranks.Ranks;
import org.stillair.parallel.mpj.World;

/** Ranks that MPJ's own starter made. It merges the two output streams and always exits with 0. */
class MpjrunTest {
    @TempDir
    Path folder;

    /** Sums the ranks, unless its argument tells some of them to throw. */
    public static final class Probe implements RankProgram {
        public static void main(String[] args) {
            System.out.println("exit code " + Ranks.join(new Probe(), args, 60));
        }

        @Override
        public int run(World world, String[] args) {
            if (args[0].equals("bad input")) {
                throw new InputException("case.toml", 3, "no such key");
            }
            if (args[0].equals("fault") && world.rank() == 2) {
                throw new IllegalStateException("no such flux");
            }
            System.out.println("sum " + world.sum(world.rank()));
            return world.rank() == 1 ? 3 : 0;
        }

        @Override
        public void failed(int rank, Throwable cause) {
            System.out.println("recorded rank " + rank);
        }
    }

    @Test
    void theManualsTwoCommandsSolveACase() throws Exception {
        Workplace work = new Workplace(folder);
        Shell.Result result = work.shell().run("bash", "-c", """
                eval "$("$1/launch/stillair" env)"
                mpjrun.sh -np 4 --add-modules=jdk.incubator.vector -XX:TieredStopAtLevel=1 \\
                    -jar "$1/launch/target/stillair.jar" run "$2" --out stock
                """, "bash", Shell.ROOT, Workplace.CASE);

        assertThat(work.path("stock/summary.json")).as("%s", result).exists();
        assertThat(work.summary("stock"))
                .containsEntry("status", "converged")
                .containsEntry("ranks", 4)
                .containsEntry("transport", "smpdev");
    }

    @Test
    void allRanksJoinAndAgreeOnTheExitCode() throws Exception {
        assertThat(probe("nothing")).hasSize(8).containsOnly("sum 6.0", "exit code 3");
    }

    @Test
    void aFaultInOneRankIsRecordedAndEndsThemAll() throws Exception {
        assertThat(probe("fault"))
                .startsWith("stillair: rank 2 failed: java.lang.IllegalStateException: no such flux")
                .endsWith("recorded rank 2");
    }

    @Test
    void badInputThatAllRanksMeetIsReportedOnce() throws Exception {
        assertThat(probe("bad input")).containsExactly("stillair: case.toml:3: no such key");
    }

    private List<String> probe(String argument) throws Exception {
        Path probe = Path.of(
                Probe.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String classPath = probe + File.pathSeparator + Shell.ROOT.resolve("launch/target/stillair.jar");
        // All that the mpjrun script does, which in MPJ's own release breaks on a space in MPJ_HOME.
        Path starter = Path.of(System.getenv("MPJ_HOME"), "lib/starter.jar");
        return new Shell(folder)
                .run("env", "java", "-jar", starter, "-np", 4, "-cp", classPath, Probe.class.getName(), argument)
                .out()
                .lines()
                .filter(line -> !line.startsWith("MPJ Express"))
                .toList();
    }
}
