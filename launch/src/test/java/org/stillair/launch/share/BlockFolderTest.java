package org.stillair.launch.share;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.output.Timeline;
import org.stillair.launch.ranks.RankProgram;
import org.stillair.launch.ranks.Ranks;
import org.stillair.launch.run.Inputs;
import org.stillair.launch.run.Request;
import org.stillair.partition.packing.BlockFile;
import org.stillair.volumes.Subdomain;

class BlockFolderTest {
    private static final Path SAMPLE = Path.of(
            System.getProperty("stillair.root"), "launch/src/test/resources/org/stillair/launch/share/blocks-1");

    private final Path folder;

    BlockFolderTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        for (String name : List.of("strip.toml", "strip.su2", "index.blocks", "rank-0000.blocks", "rank-0001.blocks")) {
            Files.copy(SAMPLE.resolve(name), folder.resolve(name));
        }
    }

    @Test
    void formatOneStillFillsItsStripOfThreeByOne() {
        Inputs inputs = new Inputs(request());
        RankProgram program = (world, args) -> {
            Share share = world.rank() == 0
                    ? new BlockFolder(folder).deal(world, true, new Timeline()).share()
                    : Share.receive(world);
            Subdomain part = share.subdomain();
            assertThat(world.sum(Arrays.stream(part.volumes().sizes(), 0, part.owned())
                            .sum()))
                    .isCloseTo(3, within(1e-12));
            assertThat(world.sum(share.piece().cells().mesh().cells().count())).isEqualTo(2);
            return 0;
        };

        assertThat(Ranks.start(2, program, new String[0])).isZero();
        assertThat(inputs.outline().skin().mesh().points()).containsExactly(0, 0, 0, 1, 0, 0, 3, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "boundaries.sky=wall, the walls",
        "flow.equations=rans, the flow",
        "solver.sequencing=1, solver.sequencing",
        "solver.blocks=4, solver.blocks"
    })
    void aCaseThatTheyWereNotCutForIsRefused(String change, String premise) {
        assertThatThrownBy(() -> new Inputs(request().with(change, "flow.reynolds=1e6")))
                .hasMessageContaining("these blocks are of another case: " + premise);
    }

    @Test
    void aMeshFileThatHasChangedIsNoticed() throws IOException {
        Path mesh = folder.resolve("strip.su2");
        Files.writeString(mesh, Files.readString(mesh).replace("\n3 1\n", "\n3 2\n"));

        assertThatThrownBy(() -> new Inputs(request())).hasMessageContaining("another case: the mesh");
    }

    @Test
    void aGeneratedMeshDependsOnTheReynoldsNumberButNotOnTheStream() throws IOException {
        Files.writeString(folder.resolve("strip.toml"), """
                [mesh]
                generate = "plate"
                level = -2
                [flow]
                equations = "rans"
                mach = 0.2
                reynolds = 1e6
                """);
        BlockFolder.write(request().readCase(), 1, folder);

        CaseFile faster = request().with("flow.mach=0.3").readCase();
        assertThat(new Inputs(request().with("flow.mach=0.3")).solved().toml())
                .isEqualTo(faster.on(faster.loadMesh()).toml());
        assertThatThrownBy(() -> new Inputs(request().with("flow.reynolds=2e6")))
                .hasMessageContaining("the mesh was");
        assertThat(folder.resolve("rank-0001.blocks")).doesNotExist();
    }

    @Test
    void everyDamagedByteAndEveryShorterLengthIsRefusedByName() throws IOException {
        Path index = folder.resolve("index.blocks");
        byte[] good = Files.readAllBytes(index);
        for (int at = 0; at < good.length; at++) {
            byte[] flipped = good.clone();
            flipped[at] ^= (byte) (1 << at % 8);
            for (byte[] bad : List.of(flipped, Arrays.copyOf(good, at))) {
                Files.write(index, bad);
                assertThatThrownBy(() -> new BlockFolder(folder))
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(index + ": ");
            }
        }
    }

    @Test
    void aFileFromAnotherCutIsRefused() {
        int other = BlockFile.checksum(BlockFile.read(folder.resolve("rank-0000.blocks")));

        assertThatThrownBy(() -> Share.read(folder.resolve("rank-0001.blocks"), other))
                .hasMessageContaining("rank-0001.blocks: this block file does not belong");
    }

    private Request request() {
        return new Request(folder.resolve("strip.toml"), List.of(), Optional.of(folder), Optional.empty());
    }
}
