package org.stillair.launch.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScalingTest {
    @Test
    void speedUpCountsFromTheFewestRanksThatConvergedAndSparesARunThatGaveUp() {
        SortedMap<Integer, Reading> runs =
                new TreeMap<>(Map.of(1, run("diverged", 1), 2, run("converged", 12), 8, run("converged", 4)));

        List<Map<String, Object>> rows = new ScalingTable(runs, 4).rows();

        assertThat(rows).extracting(row -> row.get("speedup")).containsExactly(Double.NaN, 1.0, 3.0);
        assertThat(rows.get(2)).containsEntry("efficiency", 0.75).containsEntry("comparable", false);
    }

    @Test
    void aPlanOfFormatOneIsReadAndARunFromBeforeItIsNotGathered(@TempDir Path study) throws IOException {
        Files.writeString(study.resolve("scaling-plan.json"), """
                {"format": 1, "ranks": [1, 4], "cores": 2, "subject": "run wing.toml"}
                """);
        Path summary = Files.createDirectory(study.resolve("ranks4")).resolve("summary.json");
        Files.writeString(summary, "{\"status\": \"converged\"}");
        assertThat(ScalingPlan.in(study)).contains(new ScalingPlan("run wing.toml", List.of(1, 4), 2));
        assertThat(ScalingPlan.reading(study, 4).status()).isEqualTo("converged");

        Files.setLastModifiedTime(summary, FileTime.fromMillis(0));

        assertThat(ScalingPlan.reading(study, 4).status()).isEqualTo("pending");
    }

    private static Reading run(String status, double seconds) {
        return new Reading(Map.of("status", status, "wall_seconds", seconds));
    }
}
