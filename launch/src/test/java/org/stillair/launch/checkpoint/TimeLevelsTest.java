package org.stillair.launch.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A checkpoint of an unsteady flow holds two times, and either kind of run may start from either kind of checkpoint. */
class TimeLevelsTest {
    /** Both were made from the documented layout by another program. */
    private static final Path SAMPLES = Path.of("src/test/resources/org/stillair/launch/checkpoint");

    private static final Map<String, Double> MEMORY = Map.of("time", 1.5, "last-time-step", 0.25);

    @Test
    void formatTwoIsReadAndWritten() throws IOException {
        Path sample = SAMPLES.resolve("format-2.checkpoint");
        try (StoredState stored = CheckpointFile.open(sample, layout(1, 2))) {
            assertThat(stored.memory()).isEqualTo(MEMORY);
            assertThat(stored.read(1, 2)).containsExactly(2, 20, 3, 30);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CheckpointFile.write(
                new Checkpoint(layout(1, 2), MEMORY),
                List.of(new double[] {1, 10, 2, 20, 3, 30}).iterator(),
                out);
        assertThat(sample).hasBinaryContent(out.toByteArray());
    }

    @Test
    void aSteadyRunTakesTheLatestTime() throws IOException {
        try (StoredState stored = CheckpointFile.open(SAMPLES.resolve("format-2.checkpoint"), layout(1, 1))) {
            assertThat(stored.read(0, 3)).containsExactly(1, 2, 3);
        }
    }

    @Test
    void anUnsteadyRunTakesASteadyStateForBothTimes() throws IOException {
        try (StoredState stored = CheckpointFile.open(SAMPLES.resolve("format-1.checkpoint"), layout(2, 2))) {
            assertThat(stored.read(0, 2)).containsExactly(1, 2, 1, 2, 3, 4, 3, 4);
        }
    }

    /** A layout on the mesh whose fingerprint the samples carry, after their name and format. */
    private static Layout layout(int unknowns, int timeLevels) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(Files.readAllBytes(SAMPLES.resolve("format-1.checkpoint")));
        return new Layout(
                new MeshFingerprint(header.getInt(24), header.getInt(28)),
                unknowns,
                timeLevels,
                Layout.Model.COMPRESSIBLE);
    }
}
