package org.stillair.launch.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stillair.launch.casefile.CaseFile;

/**
 * What the user asks to have solved, by a run or by a study.
 *
 * @param overrides each {@code section.key=value}
 * @param blocks the folder of block files that stand in for the mesh
 * @param checkpointInterval empty for the usual one
 */
public record Request(
        Path caseFile, List<String> overrides, Optional<Path> blocks, Optional<Duration> checkpointInterval) {
    /** This request with further keys changed. */
    public Request with(String... more) {
        List<String> all = new ArrayList<>(overrides);
        all.addAll(List.of(more));
        return new Request(caseFile, all, blocks, checkpointInterval);
    }

    public CaseFile readCase() {
        return CaseFile.read(caseFile, overrides);
    }
}
