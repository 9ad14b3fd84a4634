package org.stillair.launch.share;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.launch.casefile.MeshSource;
import org.stillair.launch.output.AtomicFile;
import org.stillair.launch.output.FolderLock;
import org.stillair.launch.output.Timeline;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.parallel.mpj.World;
import org.stillair.partition.packing.BlockFile;
import org.stillair.partition.packing.Packer;
import org.stillair.partition.packing.Unpacker;
import org.stillair.steady.SolverSettings;

/**
 * A mesh that was cut ahead of its run: a file for each rank, and an index. The index is written last and holds the
 * checksum of each file, so files from two cuts cannot pass for one.
 */
public final class BlockFolder implements Geometry {
    private static final String INDEX = "index.blocks";
    private static final String MESH = "the mesh";
    private static final String GRID_LINES = "grid lines";

    private final Path folder;
    private final Outline outline;
    private final Map<String, String> premises;
    private final int[] checksums;

    public BlockFolder(Path folder) {
        this.folder = folder;
        Unpacker in = new Unpacker(BlockFile.read(folder.resolve(INDEX)));
        outline = Outline.unpack(in);
        premises = new TreeMap<>(in.getMap(in::getText));
        // An index that says nothing of multigrid has no levels for it.
        premises.putIfAbsent(Dealer.MULTIGRID_LEVELS, "1");
        checksums = in.getInts();
    }

    /** Cuts a case's mesh and writes its files. Returns how many volumes each rank owns. */
    public static int[] write(CaseFile caseFile, int ranks, Path folder) {
        CaseMesh source = caseFile.loadMesh();
        Case solved = caseFile.on(source);
        Outline outline = Outline.of(source, Outline.walls(source.mesh(), solved));
        Dealer dealer = new Dealer(source, solved, ranks, true, Optional.empty(), new Timeline());
        int[] nodes = new int[ranks];
        int[] checksums = new int[ranks];
        FolderLock lock = FolderLock.claim(folder);
        try (lock) {
            for (int rank = 0; rank < ranks; rank++) {
                Share share = dealer.shareOf(rank);
                nodes[rank] = share.subdomain().owned();
                checksums[rank] = save(fileOf(folder, rank), share.pack(new Packer()));
            }
            Packer index = new Packer();
            outline.pack(index);
            index.putMap(premises(caseFile, source, solved), index::putText);
            save(folder.resolve(INDEX), index.putInts(checksums));
            deleteFrom(ranks, folder);
        }
        return nodes;
    }

    /** Completes a case, and refuses one that these blocks were not cut for. */
    public Case complete(CaseFile caseFile) {
        require(MESH, identity(caseFile.meshSource()));
        Case solved = caseFile.onOutline(outline.dimension(), outline.boundaryNames(), outline.statedTypes());
        Dealer.premises(outline.skin().mesh(), solved).forEach(this::require);
        if (solved.settings().method() == SolverSettings.Method.ADI && "false".equals(premises.get(GRID_LINES))) {
            throw new InputException(
                    folder.toString(),
                    "solver.method = \"adi\" needs grid lines, which only a mesh of quadrilaterals or hexahedra has,"
                            + " and these blocks are of another kind; \"rk-sgs\" works on any mesh");
        }
        return solved;
    }

    @Override
    public Outline outline() {
        return outline;
    }

    @Override
    public OptionalInt ranks() {
        return OptionalInt.of(checksums.length);
    }

    @Override
    public Deal deal(World world, boolean cold, Timeline watch) {
        for (int rank = 1; rank < world.size(); rank++) {
            Share.refer(world, rank, fileOf(folder, rank), checksums[rank]);
        }
        return new Deal(Share.read(fileOf(folder, 0), checksums[0]), Optional.empty());
    }

    private void require(String premise, String needed) {
        String cutFor = premises.getOrDefault(premise, needed);
        if (!cutFor.equals(needed)) {
            throw BlockFile.refusal(
                    folder,
                    "these blocks are of another case: " + premise + " was " + cutFor + ", and is now " + needed);
        }
    }

    private static Map<String, String> premises(CaseFile caseFile, CaseMesh source, Case solved) {
        Map<String, String> premises = Dealer.premises(source.mesh(), solved);
        premises.put(GRID_LINES, Boolean.toString(hasGridLines(source.mesh())));
        premises.put(MESH, identity(caseFile.meshSource()));
        return premises;
    }

    private static boolean hasGridLines(Mesh mesh) {
        return Arrays.stream(mesh.cells().types())
                .allMatch(type -> type == CellType.QUADRILATERAL || type == CellType.HEXAHEDRON);
    }

    /** Tells one mesh from another without building either. A mesh file may move, but not change. */
    private static String identity(MeshSource source) {
        List<String> parts = new ArrayList<>();
        if (!source.recipe().isEmpty()) {
            parts.add(source.recipe());
        }
        for (Path file : source.files()) {
            CRC32C crc = new CRC32C();
            try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
                long bytes = in.transferTo(OutputStream.nullOutputStream());
                parts.add("a file of " + bytes + " bytes with checksum " + Long.toHexString(crc.getValue()));
            } catch (IOException e) {
                throw new InputException(file.toString(), "cannot be read (" + e + ")");
            }
        }
        return "(" + String.join(", ", parts) + ")";
    }

    private static int save(Path file, Packer packed) {
        byte[] content = packed.toBytes();
        AtomicFile.write(file, out -> BlockFile.write(content, out));
        return BlockFile.checksum(content);
    }

    /** Removes what is left of an earlier cut for more ranks. */
    private static void deleteFrom(int firstRank, Path folder) {
        try {
            int rank = firstRank;
            while (Files.deleteIfExists(fileOf(folder, rank))) {
                rank++;
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove the old blocks in " + folder + ": " + e.getMessage(), e);
        }
    }

    private static Path fileOf(Path folder, int rank) {
        return folder.resolve(String.format(Locale.ROOT, "rank-%04d.blocks", rank));
    }
}
