package org.stillair.mesh.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.input.InputException;
import org.stillair.mesh.BoundaryRole;
import org.stillair.mesh.MeshFile;
import org.stillair.mesh.MeshQuality;

class CgnsTest {
    private final CgnsSample sample = new CgnsSample(values -> values);

    @TempDir
    Path folder;

    @Test
    void joinsZonesButNotAcrossAThinWall() throws IOException {
        Path structured = sample.structured(folder.resolve("a.cgns"));
        Path packed = Samples.save(folder, "a.cgns.gz", Samples.gzip(Files.readAllBytes(structured)));
        for (Path path : List.of(structured, packed, sample.unstructured(folder.resolve("b.cgns"), 7))) {
            MeshFile file = Samples.load(path);
            assertThat(file.mesh().nodeCount()).isEqualTo(30 - 4);
            assertThat(file.mesh().boundaries().get(0).faces().count()).isEqualTo(4);
            assertThat(file.roles()).containsOnly(entry("plate", BoundaryRole.WALL));
            assertThat(MeshQuality.of(file.mesh()).volume()).isCloseTo(16, within(1e-12));
        }
    }

    @Test
    void namesTheCause() throws IOException {
        assertThatThrownBy(() -> MeshFiles.read(sample.unstructured(folder.resolve("a.cgns"), 22)))
                .hasMessageContaining("/Base/zone0/cells has elements that are polyhedral");
        assertThatThrownBy(() -> MeshFiles.read(Samples.save(folder, "b.cgns", "@(#)ADF Database Version A01")))
                .hasMessageContainingAll("ADF", "cgnsconvert -h");
        byte[] whole = Files.readAllBytes(sample.structured(folder.resolve("c.cgns")));
        for (int length = 0; length < whole.length - 200; length += whole.length / 20) {
            Path part = Samples.save(folder, "d.cgns", Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> MeshFiles.read(part))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("truncated");
        }
    }
}
