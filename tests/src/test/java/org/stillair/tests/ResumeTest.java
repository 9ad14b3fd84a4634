package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stillair.tests.Workplace.CASE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checkpoints and block files, through the command. All compare with one run that went straight through. */
class ResumeTest {
    private static final String WHOLE = "whole";

    @TempDir
    static Path folder;

    private static Workplace work;

    @BeforeAll
    static void solve() throws Exception {
        work = new Workplace(folder);
        work.run("run " + CASE + " --ranks 2 --out " + WHOLE, 0);
    }

    @Test
    void aDamagedCheckpointIsNamedAndTheControllerGoesOnFromThePreviousOne() throws Exception {
        work.run("run " + CASE + " --ranks 2 --out hurt --checkpoint-interval 0 --set solver.max-iterations=3", 3);
        byte[] bytes = Files.readAllBytes(work.path("hurt/checkpoint"));
        bytes[bytes.length / 2] ^= 1;
        Files.write(work.path("hurt/checkpoint"), bytes);

        assertThat(work.run("run " + CASE + " --restart hurt", 2).err())
                .contains("hurt/checkpoint: this checkpoint is damaged", "--restart hurt/checkpoint.previous");
        Shell.Result resumed = work.run("run " + CASE + " --ranks 2 --out hurt --resume", 0);

        assertThat(resumed.err()).contains("hurt/checkpoint: this checkpoint is damaged");
        assertThat(resumed.out()).contains("Restart  hurt/checkpoint.previous");
        work.assertSameForces("hurt", WHOLE);
        for (String column : List.of("phase", "cfl")) {
            assertThat(work.cells("hurt/history.csv", column).subList(0, 4))
                    .isEqualTo(work.cells(WHOLE + "/history.csv", column).subList(0, 4));
        }
    }

    @Test
    void checkpointsOfAnotherMeshAreNotResumedOver() throws Exception {
        work.shell().write("higher.su2", Workplace.channel(0.1));
        Map<Path, Integer> before = work.snapshot(WHOLE);

        Shell.Result result = work.run("run " + CASE + " --resume --set mesh.file=higher.su2 --out " + WHOLE, 2);

        assertThat(result.err()).contains("whole/checkpoint: this checkpoint belongs to another mesh");
        assertThat(work.snapshot(WHOLE)).isEqualTo(before);
    }

    /** Batch jobs often have no locale. The names are made in the shell, as this JVM may have none either. */
    @ParameterizedTest
    @ValueSource(strings = {"LC_ALL=C", "LC_ALL=xx_XX.UTF-8"})
    void namesNeedNotBeAsciiInAnyLocale(String locale) throws Exception {
        Shell.Result result = work.shell().run("bash", "-c", """
                name=$'Fl\\xc3\\xbcgel \\xe7\\xbf\\xbc'
                trap 'rm -r "$name"' EXIT
                cp -r in "$name" && cp whole/checkpoint "$name" &&
                    env "$1" "$0" run "$name/channel.toml" --restart "$name" --out "$name/$name" &&
                    test -s "$name/$name/checkpoint"
                """, Shell.ROOT.resolve("launch/stillair"), locale);

        assertThat(result.exitCode()).as("%s", result).isZero();
    }

    @Test
    void aRunFromBlockFilesBuildsNoMeshAndGivesTheSameResult() throws Exception {
        work.run("partition " + CASE + " --ranks 2", 0);

        work.run("run " + CASE + " --blocks results/channel/blocks --out cut", 0);

        assertThat(work.summary("cut")).containsEntry("ranks", 2);
        assertThat(work.summary("cut").get("phase_seconds").toString()).doesNotContain("control_volumes", "partition");
        for (String file : List.of("case.toml", "surface.csv", "checkpoint", "flow-pieces/rank-0001.vtu")) {
            assertThat(work.path("cut/" + file)).hasSameBinaryContentAs(work.path(WHOLE + "/" + file));
        }
    }
}
