package org.stillair.launch.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.physics.wall.FallBacks;
import org.stillair.results.Forces;
import org.stillair.setup.Flow;
import org.stillair.steady.Outcome;

class SummaryTest {
    @Test
    void theFallBacksOfTheLastStepAndOfAllStepsKeepTheirPlaces(@TempDir Path folder) throws IOException {
        CaseFile caseFile = CaseFile.read(Files.writeString(folder.resolve("plate.toml"), """
                mesh = { generate = "plate", level = -2 }
                flow = { equations = "rans", mach = 0.2, reynolds = 1e6, wall-model = "ode" }
                """), List.of());
        Flow flow = caseFile.on(caseFile.loadMesh()).flowCase().flow();
        Map<String, Double> memory = new HashMap<>(new FallBacks(1, 2).named(FallBacks.LAST));
        memory.putAll(new FallBacks(30, 40).named(FallBacks.ALL));
        Outcome outcome = new Outcome(Outcome.Status.CONVERGED, 0, 1, 1, Map.of(), 1, memory);
        Result.Effort effort = new Result.Effort(1, 1, "scalar", "smpdev", 1, Map.of(), 1);
        Path file = folder.resolve(ResultFiles.SUMMARY);

        Summary.of(new Result(flow, outcome, new Forces(Map.of()), Optional.empty(), effort))
                .write(file);

        assertThat(JsonFile.read(file))
                .containsEntry("wall_fall_backs", Map.of("sourceless", 1, "analytic", 2))
                .containsEntry("wall_fall_backs_in_all_steps", Map.of("sourceless", 30, "analytic", 40));
    }
}
