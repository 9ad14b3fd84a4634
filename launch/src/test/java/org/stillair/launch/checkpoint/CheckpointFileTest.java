package org.stillair.launch.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.input.InputException;

class CheckpointFileTest {
    /** Made from the documented layout by another program. */
    private static final Path SAMPLE = Path.of("src/test/resources/org/stillair/launch/checkpoint/format-1.checkpoint");

    private static final Layout TRIANGLE = new Layout(triangle(1), 2);
    private static final Checkpoint IN_SAMPLE = new Checkpoint(TRIANGLE, Map.of("scale", 0.125, "cfl", 250.0));

    @TempDir
    Path folder;

    @Test
    void formatOneIsReadAndWritten() throws IOException {
        try (StoredState stored = CheckpointFile.open(SAMPLE, TRIANGLE)) {
            assertThat(stored.memory()).isEqualTo(IN_SAMPLE.memory());
            assertThat(stored.read(0, 3)).containsExactly(1, 2, 3, 4, 5, -6.5);
            assertThat(stored.read(1, 1)).containsExactly(3, 4);
        }
        assertThat(SAMPLE).hasBinaryContent(bytesOf(IN_SAMPLE, new double[] {1, 2}, new double[] {3, 4, 5, -6.5}));
    }

    @Test
    void aLargeStateComesBackBitForBit() throws IOException {
        Layout layout = new Layout(new MeshFingerprint(5001, 7), 5);
        double[] state = new Random(1).doubles(5 * 5001).toArray();
        Path file = save(bytesOf(new Checkpoint(layout, Map.of()), state));

        try (StoredState stored = CheckpointFile.open(file, layout)) {
            assertThat(stored.read(0, 5001)).isEqualTo(state);
        }
    }

    @Test
    void everyFlippedBitAndEveryOtherLengthIsRefusedByName() throws IOException {
        byte[] good = Files.readAllBytes(SAMPLE);
        for (int bit = 0; bit < 8 * good.length; bit++) {
            byte[] flipped = good.clone();
            flipped[bit / 8] ^= (byte) (1 << bit % 8);
            assertRefused(flipped);
        }
        for (int length = 0; length < good.length; length++) {
            assertRefused(Arrays.copyOf(good, length));
        }
        assertRefused(Arrays.copyOf(good, good.length + 1));
    }

    @Test
    void anotherMeshIsRefused() {
        assertThatThrownBy(() -> CheckpointFile.open(SAMPLE, new Layout(triangle(1 + 1e-9), 2)))
                .hasMessageContaining("belongs to another mesh");
        assertThatThrownBy(() -> CheckpointFile.open(SAMPLE, new Layout(new MeshFingerprint(4, 0), 2)))
                .hasMessageContaining("it has 3 control volumes, and this case's has 4");
    }

    @Test
    void anotherMediumIsRefusedThoughItsUnknownsAreAsMany() throws IOException {
        Layout liquid = new Layout(triangle(1), 2, 1, Layout.Model.INCOMPRESSIBLE);
        Path file = save(bytesOf(new Checkpoint(liquid, Map.of()), new double[6]));

        try (StoredState stored = CheckpointFile.open(file, liquid)) {
            assertThat(stored.memory()).isEmpty();
        }
        assertThatThrownBy(() -> CheckpointFile.open(file, TRIANGLE))
                .hasMessageContaining("it holds incompressible flow");
        assertThatThrownBy(() -> CheckpointFile.open(SAMPLE, liquid))
                .hasMessageContaining("it holds compressible flow");
    }

    private void assertRefused(byte[] bytes) throws IOException {
        Path file = save(bytes);
        assertThatThrownBy(() -> CheckpointFile.open(file, TRIANGLE))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ": ");
    }

    private Path save(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("checkpoint"), bytes);
    }

    private static byte[] bytesOf(Checkpoint checkpoint, double[]... parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CheckpointFile.write(checkpoint, List.of(parts).iterator(), bytes);
        return bytes.toByteArray();
    }

    private static MeshFingerprint triangle(double height) {
        return MeshFingerprint.of(new double[] {0, 0, 0, 1, 0, 0, 0, height, 0});
    }
}
