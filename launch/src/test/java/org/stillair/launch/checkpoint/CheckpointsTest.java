package org.stillair.launch.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.launch.output.OutputFolder;

class CheckpointsTest {
    private static final Layout LAYOUT = new Layout(new MeshFingerprint(1, 7), 1);

    @TempDir
    Path folder;

    private final List<String> refusals = new ArrayList<>();

    @Test
    void aWriteThatFailsLeavesBothCheckpointsAsTheyWere() {
        List.of(1.0, 2.0, 3.0).forEach(this::save);
        Iterator<double[]> dying = Stream.<double[]>generate(() -> {
                    throw new IllegalStateException("a rank died");
                })
                .iterator();

        assertThatThrownBy(() -> Checkpoints.save(folder, new Checkpoint(LAYOUT, Map.of()), dying))
                .hasMessage("a rank died");

        assertThat(valueOf(Checkpoints.named(folder, LAYOUT))).isEqualTo(3);
        assertThat(valueOf(Checkpoints.named(folder.resolve("checkpoint.previous"), LAYOUT)))
                .isEqualTo(2);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void oneFromAnotherMeshIsRefusedByNameAndThePreviousOneOffered() {
        save(1);
        Checkpoint foreign = new Checkpoint(new Layout(new MeshFingerprint(1, 8), 1), Map.of());
        Checkpoints.save(folder, foreign, List.of(new double[] {2}).iterator());

        assertThatThrownBy(() -> Checkpoints.named(folder, LAYOUT))
                .hasMessageStartingWith(folder.resolve("checkpoint") + ": this checkpoint belongs to another mesh")
                .hasMessageEndingWith("--restart " + folder.resolve("checkpoint.previous"));
        assertThat(valueOf(Checkpoints.newest(folder, LAYOUT, refusals::add).orElseThrow()))
                .isEqualTo(1);
        assertThat(refusals).singleElement().asString().contains("another mesh");
    }

    @Test
    void aPreviousOneThatWouldNotDoEitherIsNotOffered() {
        List.of(1.0, 2.0).forEach(this::save);
        Layout other = new Layout(LAYOUT.mesh(), 5);

        assertThatThrownBy(() -> Checkpoints.named(folder, other)).hasMessageEndingWith("this case needs 5");
        assertThat(Checkpoints.newest(folder, other, refusals::add)).isEmpty();
    }

    @Test
    void anEarlierResultKeepsItsCheckpointWhileANewRunWritesItsOwn() throws IOException {
        save(1);
        Files.writeString(folder.resolve("summary.json"), "{\"status\": \"converged\"}");

        try (OutputFolder output = OutputFolder.claim(folder)) {
            output.begin("");
            List.of(2.0, 3.0).forEach(this::save);
        }

        assertThat(valueOf(Checkpoints.named(folder.resolve("earlier-result"), LAYOUT)))
                .isEqualTo(1);
    }

    @Test
    void aSlowDiskStretchesTheUsualIntervalButNotTheUsers() {
        CheckpointTimer usual = new CheckpointTimer(Optional.empty(), 0);
        CheckpointTimer set = new CheckpointTimer(Optional.of(Duration.ofSeconds(5)), 0);
        assertThat(List.of(usual.isDue(59), usual.isDue(60))).containsExactly(false, true);

        List.of(usual, set).forEach(timer -> timer.written(60, 70));

        assertThat(List.of(usual.isDue(569), usual.isDue(571))).containsExactly(false, true);
        assertThat(List.of(set.isDue(74), set.isDue(75))).containsExactly(false, true);
    }

    private void save(double value) {
        Checkpoints.save(
                folder,
                new Checkpoint(LAYOUT, Map.of()),
                List.of(new double[] {value}).iterator());
    }

    private static double valueOf(StoredState state) {
        try (state) {
            return state.read(0, 1)[0];
        }
    }
}
