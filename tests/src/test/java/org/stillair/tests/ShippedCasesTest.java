package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stillair.cases.Levels;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.CaseFile;

/** Every file in cases/ converges as it stands, at the coarsest level that its generator offers. */
class ShippedCasesTest {
    @TempDir
    Path out;

    static Stream<Path> planar() throws IOException {
        return cases().filter(file -> coarsest(file) == Levels.PLANAR.coarsest());
    }

    static Stream<Path> spatial() throws IOException {
        return cases().filter(file -> coarsest(file) != Levels.PLANAR.coarsest());
    }

    @ParameterizedTest
    @MethodSource("planar")
    void aCaseConverges(Path file) throws IOException {
        InProcess run = InProcess.run("run", file, "--set", "mesh.level=" + coarsest(file), "--out", out);

        assertThat(run.exitCode()).as("%s: %s", file, run).isZero();
        assertThat(JSON.std.mapFrom(out.resolve("summary.json").toFile())).containsEntry("status", "converged");
        assertThat(out.resolve("report.html")).isNotEmptyFile();
    }

    @Slow
    @ParameterizedTest
    @MethodSource("spatial")
    void soDoesOneInThreeDimensions(Path file) throws IOException {
        aCaseConverges(file);
    }

    private static Stream<Path> cases() throws IOException {
        try (Stream<Path> files = Files.list(Shell.ROOT.resolve("cases"))) {
            return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList().stream();
        }
    }

    private static int coarsest(Path file) {
        try {
            CaseFile.read(file, List.of("mesh.level=" + Levels.PLANAR.coarsest()))
                    .meshSource();
            return Levels.PLANAR.coarsest();
        } catch (InputException notOffered) {
            return Levels.SPATIAL.coarsest();
        }
    }
}
