package org.stillair.tests;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** launch/stillair in a checkout of its own, with stand-ins for Maven and Java. */
class LauncherTest {
    private Path folder;
    private Path launcher;
    private Path source;
    private Shell shell;

    @BeforeEach
    void inAFreshCheckout(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        shell = new Shell(folder)
                .set("JAVA_HOME", folder)
                .set("STILLAIR_JAVA_OPTS", "")
                .tool("java", "printf '%s\\n' \"$PWD\" \"$@\"; exit 3")
                .tool("mvn", """
                        echo '[INFO] chatter'
                        echo built >>../builds
                        sleep 0.2
                        mkdir -p launch/target && touch launch/target/stillair.jar
                        """);
        shell.write("my checkout/pom.xml", "");
        Path launch = shell.write("my checkout/launch/pom.xml", "").getParent();
        source = shell.write("my checkout/launch/src/main/java/Main.java", "");
        for (String script : List.of("stillair", "jvm.sh", "provision")) {
            Files.copy(Shell.ROOT.resolve("launch").resolve(script), launch.resolve(script), COPY_ATTRIBUTES);
        }
        launcher = Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/launch/stillair"));
    }

    @Test
    void passesOnTheFolderTheArgumentsAndTheExitCode() throws Exception {
        Shell.Result result = shell.run(launcher, "run", "a $b *.toml");

        assertThat(result.exitCode()).isEqualTo(3);
        assertThat(result.err()).isEqualTo("stillair: building\n");
        assertThat(result.out().lines().toList())
                .startsWith(folder.toString())
                .doesNotContain("[INFO] chatter")
                .endsWith(folder + "/my checkout/launch/target/stillair.jar", "run", "a $b *.toml");
    }

    @Test
    void buildsOnceForTwoRunsAndAgainAfterAChange() throws Exception {
        Shell.Job job = shell.start(launcher);
        assertThat(shell.run(launcher).exitCode())
                .isEqualTo(job.finish().exitCode())
                .isEqualTo(3);
        shell.run(launcher);
        assertThat(builds()).isEqualTo(1);

        Files.writeString(source, "edited");
        shell.run(launcher);
        assertThat(builds()).isEqualTo(2);

        Files.delete(source);
        shell.run(launcher);
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void aFailedBuildShowsWhyAndRunsNothing() throws Exception {
        Shell.Result result =
                shell.tool("mvn", "echo 'cannot find symbol'; false").run(launcher);

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("cannot find symbol", "the build failed");
    }

    @Test
    void theUsersJvmOptionsWin() throws Exception {
        String out = shell.set("STILLAIR_JAVA_OPTS", "-Xmx1g -XX:+UseG1GC")
                .run(launcher)
                .out();

        assertThat(out).contains("-Xmx1g\n-XX:+UseG1GC\n-jar").containsOnlyOnce("GC\n");
    }

    @Test
    void theHeapStaysWithinTheJobsMemory() throws Exception {
        shell.set("SLURM_MEM_PER_CPU", "0900").set("SLURM_CPUS_ON_NODE", 4).set("SLURM_MEM_PER_NODE", "");

        assertThat(shell.run(launcher).out()).contains("-XX:MaxRAM=3600m\n");
        assertThat(shell.set("SLURM_MEM_PER_NODE", 2000).run(launcher).out()).contains("-XX:MaxRAM=2000m\n");
    }

    @Test
    void helpAddsTheCommandsOfACheckoutToTheProgramsOwn() throws Exception {
        Shell.Result result = shell.tool("java", "echo \"${@: -1}\"").run(launcher, "--help");

        assertThat(result.exitCode()).isZero();
        assertThat(result.out()).startsWith("--help\n").contains("\n  test ", "\n  env ");
    }

    @Test
    void refusesAnOldJava() throws Exception {
        shell.write("release", "JAVA_VERSION=\"1.8.0_392\"\n");
        Shell.Result result = shell.run(launcher);

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("is Java 8", "17 or newer");
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds")).size();
    }
}
