package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive of {@code mvn package}, on a machine that has nothing else of ours. */
class PackageTest {
    private static final List<String> UNSHARE = List.of("unshare", "--map-root-user", "--mount", "--net");

    /** Unlike permissions, a read-only mount stops root too. */
    private static final String READ_ONLY = """
            mount --bind "$0" "$0" && mount -o remount,bind,ro "$0" && ! touch "$0/probe" 2>/dev/null && exec "$@"
            """;

    @TempDir
    static Path folder;

    private static Workplace work;
    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        List<Path> archives;
        try (Stream<Path> files = Files.list(Shell.ROOT.resolve("launch/target"))) {
            archives = files.filter(file -> file.toString().endsWith(".tar.gz")).toList();
        }
        assumeTrue(!archives.isEmpty(), "skipped: it needs the archive, which mvn package and mvn verify make");
        assertThat(archives).hasSize(1);
        work = new Workplace(folder);
        home = Files.createDirectory(work.path("site's $oftware"));
        assertThat(work.shell()
                        .run("tar", "xzf", archives.get(0), "--strip-components=1", "-C", home)
                        .exitCode())
                .isZero();
        for (String tool : List.of("mvn", "javac", "apt-get")) {
            work.shell().tool(tool, "exit 127");
        }
        Files.createSymbolicLink(work.path("bin/stillair"), home.resolve("bin/stillair"));
    }

    @Test
    void aShippedCaseRunsAcrossRanksReadOnlyAndWithNoNetwork() throws Exception {
        runIsolated("naca0012", -2);
    }

    @Slow
    @ParameterizedTest
    @CsvSource({"flat-plate, -2", "bump, -2", "onera-m6, -1"})
    void soDoTheOthers(String name, int level) throws Exception {
        runIsolated(name, level);
    }

    private static void runIsolated(String name, int level) throws Exception {
        List<Object> isolated = new ArrayList<>(UNSHARE);
        isolated.addAll(List.of("sh", "-c", READ_ONLY, home));
        assumeTrue(
                work.shell()
                                .run(Stream.concat(isolated.stream(), Stream.of("true"))
                                        .toArray())
                                .exitCode()
                        == 0,
                "skipped: it needs to make namespaces");
        Path java = Path.of(System.getProperty("java.home"));
        isolated.addAll(List.of("env", "-i", "PATH=" + work.path("bin") + ":/usr/bin:/bin", "JAVA_HOME=" + java));
        isolated.addAll(List.of("HOME=" + home, "STILLAIR_JAVA_OPTS=-XX:TieredStopAtLevel=1", "stillair", "run"));
        isolated.addAll(List.of(home.resolve("cases/" + name + ".toml"), "--ranks", 2));
        isolated.addAll(List.of("--set", "mesh.level=" + level, "--set", "solver.tolerance=0.1"));

        Shell.Result result = work.shell().run(isolated.toArray());

        assertThat(result.exitCode()).as("%s", result).isZero();
        assertThat(work.summary("results/" + name))
                .containsEntry("status", "converged")
                .containsEntry("ranks", 2);
        assertThat(work.path("results/" + name + "/report.html")).content().contains("Licensed to the Apache Software");
    }

    @Test
    void itListsTheLicencesOfWhatItHolds() throws Exception {
        assertThat(Files.readString(home.resolve("THIRD-PARTY.txt")))
                .containsPattern("MPJ Express.*\n +MIT")
                .containsPattern("METIS.*\n +Apache")
                .containsPattern("picocli .*\n.*Apache")
                .containsPattern("echarts .*\n +Apache")
                .doesNotContain("junit", "Unknown");
    }

    @Test
    void itHoldsNoLinkToTheMachineThatBuiltIt() throws Exception {
        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files).noneMatch(Files::isSymbolicLink).contains(home.resolve("examples/Trim.java"));
        }
    }

    @Test
    void envPutsItsOwnMpjrunOnThePath() throws Exception {
        Shell.Result result = work.shell().run("bash", "-c", "eval \"$(stillair env)\" && command -v mpjrun");

        assertThat(Path.of(result.out().strip())).isEqualTo(home.toRealPath().resolve("lib/mpj/bin/mpjrun"));
    }

    @Test
    void helpAndVersionAreShown() throws Exception {
        Path command = work.path("bin/stillair");

        assertThat(work.shell().run(command, "--version").out()).matches("Stillair \\d+\\.\\d+\\S*\n");
        assertThat(work.shell().run(command, "--help").out())
                .contains("  run ", "  report ", "  completion ", "Exit codes");
    }
}
