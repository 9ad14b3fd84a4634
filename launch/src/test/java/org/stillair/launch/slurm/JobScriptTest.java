package org.stillair.launch.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.input.InputException;
import picocli.CommandLine;

class JobScriptTest {
    @Property(tries = 40)
    void theShellReadsEveryWordBack(
            @ForAll @Size(min = 1, max = 5)
                    List<
                                    @Chars({'a', ' ', '\'', '"', '$', '`', '\\', '\n', '*', '~', '#', ';', '!', 'é'})
                                    @StringLength(max = 8) String>
                            words)
            throws IOException {
        Process bash = new ProcessBuilder("bash").start();
        try (OutputStream script = bash.getOutputStream()) {
            script.write(("printf '%s\\0' " + Quoting.shell(words)).getBytes(UTF_8));
        }

        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8)).isEqualTo(String.join("\0", words) + "\0");
    }

    @Test
    void asksForWhatTheOptionsSay() {
        String text = script(
                64,
                "--ranks-per-node=32",
                "--account=aero \"7\"",
                "--partition=batch",
                "--mem=64G",
                "--time=4:00",
                "--sbatch=qos=debug",
                "--sbatch=--exclusive");

        assertThat(text.lines())
                .contains("#SBATCH --nodes=2", "#SBATCH --ntasks-per-node=32", "#SBATCH --account=\"aero \\\"7\\\"\"")
                .contains("#SBATCH --partition=batch", "#SBATCH --mem=64G", "#SBATCH --signal=B:USR1@60")
                .contains("#SBATCH --qos=debug", "#SBATCH --exclusive", "#SBATCH --requeue");
    }

    @Test
    void ranksThatDoNotFillTheirNodesAreCounted() {
        assertThat(script(5, "--ranks-per-node=4")).contains("--nodes=2\n#SBATCH --ntasks=5\n");
        assertThat(script(5)).contains("--nodes=1\n#SBATCH --ntasks-per-node=5\n");
    }

    @ParameterizedTest
    @CsvSource({
        "--time=2h, --time 2h",
        "--time=0, --time 0",
        "--mem=lots, --mem lots",
        "--warning=0, --warning 0",
        "--requeues=-1, --requeues -1",
        "--ranks-per-node=0, --ranks-per-node 0",
        "--sbatch=a b, --sbatch a b",
        "'--account=a\nb', one line"
    })
    void aBadOptionIsNamed(String option, String message) {
        assertThatThrownBy(() -> script(1, option))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static String script(int ranks, String... options) {
        return new JobScript(CommandLine.populateCommand(new JobOptions(), options), "wing", ranks, List.of("run"))
                .text();
    }
}
