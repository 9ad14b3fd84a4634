package org.stillair.launch.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyFolderTest {
    @TempDir
    Path path;

    @Test
    void aRunsResultOutlivesTheStudiesThatFollowItIntoItsFolder() throws IOException {
        Files.writeString(path.resolve("summary.json"), "{\"status\": \"converged\", \"cl\": 0.5}");
        Files.writeString(path.resolve("surface.csv"), "x");

        for (String command : List.of("polar", "refine")) {
            try (StudyFolder study = new StudyFolder(path, command)) {
                study.summarise("converged", Map.of(), path.resolve("level0"));
                assertThatThrownBy(() -> OutputFolder.claim(path)).hasMessageContaining("another run");
            }
        }

        assertThat(JsonFile.read(path.resolve("summary.json"))).containsEntry("study", "refine");
        assertThat(JsonFile.read(path.resolve("earlier-run/summary.json"))).containsEntry("cl", 0.5);
        assertThat(path.resolve("earlier-run/surface.csv")).hasContent("x");
    }
}
