package org.stillair.launch.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.mesh.Mesh;
import org.stillair.results.Field;

/** The flow field for ParaView: one file from a lone rank, or else a piece from each rank and an index of them. */
public final class FlowFiles {
    private FlowFiles() {}

    /** The file that a viewer should open. */
    public static String name(int ranks) {
        return ranks == 1 ? ResultFiles.FLOW_GRID : ResultFiles.FLOW_INDEX;
    }

    /** The files that hold the flow of a run on so many ranks. */
    public static List<Path> grids(Path folder, int ranks) {
        return IntStream.range(0, ranks)
                .mapToObj(rank -> grid(folder, rank, ranks))
                .toList();
    }

    /** Writes one rank's share. */
    public static void write(Path folder, int rank, int ranks, Mesh piece, List<Field> fields) {
        Path file = grid(folder, rank, ranks);
        try {
            Files.createDirectories(file.resolveSibling(""));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot create the folder for " + file, e);
        }
        VtuFile.write(file, piece.points(), piece.cells(), fields);
        if (rank == 0 && ranks > 1) {
            List<String> pieces =
                    IntStream.range(0, ranks).mapToObj(ResultFiles::piece).toList();
            VtuFile.writeIndex(folder.resolve(ResultFiles.FLOW_INDEX), pieces, fields);
        }
    }

    private static Path grid(Path folder, int rank, int ranks) {
        return folder.resolve(ranks == 1 ? ResultFiles.FLOW_GRID : ResultFiles.piece(rank));
    }
}
