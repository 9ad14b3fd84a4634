package org.stillair.launch.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.launch.ranks.Ranks;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.Mesh;
import org.stillair.results.Field;

class PieceCutterTest {
    /** Nodes dealt out at random make every cell borrow, from further than any real partition would. */
    @ParameterizedTest
    @CsvSource({"2, 1", "2, 3", "3, 4"})
    void thePiecesHoldEachCellOnceAndTheRightValueAtEachNode(int dimension, int ranks) {
        Mesh mesh = Boxes.mixed(dimension, 4, 0.1, 1);
        int[] owners = new Random(ranks).ints(mesh.nodeCount(), 0, ranks).toArray();
        PieceCutter cutter = new PieceCutter(mesh, ranks, node -> owners[node], node -> node);
        int[][] owned = new int[ranks][];
        Arrays.setAll(
                owned,
                rank -> IntStream.iterate(owners.length - 1, node -> node >= 0, node -> node - 1)
                        .filter(node -> owners[node] == rank)
                        .toArray());
        Piece[] pieces = new Piece[ranks];
        Arrays.setAll(pieces, rank -> cutter.cut(rank, owned[rank]));
        AtomicInteger cells = new AtomicInteger();

        int exitCode = Ranks.start(
                ranks,
                (world, args) -> {
                    int[] own = owned[world.rank()];
                    Piece piece = pieces[world.rank()];
                    Field places = new Field("place", 3, NodeValues.pick(mesh.points(), 3, own));
                    assertThat(piece.atNodes(places, own.length, world).values())
                            .isEqualTo(piece.cells().mesh().points());
                    cells.addAndGet(piece.cells().mesh().cells().count());
                    return 0;
                },
                new String[0]);

        assertThat(exitCode).isZero();
        assertThat(cells).hasValue(mesh.cells().count());
    }
}
