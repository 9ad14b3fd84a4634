package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionTest {
    @Test
    void bashCompletesCommandsOptionsAndFiles(@TempDir Path folder) throws Exception {
        Workplace work = new Workplace(folder);
        work.shell().write("completion.bash", work.run("completion", 0).out());
        String script = """
                source completion.bash
                read -r _ _ function _ < <(complete -p stillair | sed 's/-o [a-z]* //g')
                for COMP_LINE in "stillair che" "stillair run --ra" "stillair run in/channel.t"; do
                    read -ra COMP_WORDS <<<"$COMP_LINE"
                    COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                    "$function" 2>/dev/null
                    echo "${COMPREPLY[*]}"
                done
                """;

        assertThat(work.shell().run("bash", "-c", script).out().lines())
                .containsExactly("check", "--ranks", Workplace.CASE);
    }
}
