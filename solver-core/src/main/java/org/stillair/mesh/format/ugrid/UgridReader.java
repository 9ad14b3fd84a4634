package org.stillair.mesh.format.ugrid;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stillair.input.BinaryForm;
import org.stillair.input.BinaryNumbers;
import org.stillair.input.InputException;
import org.stillair.input.Numbers;
import org.stillair.input.TextFiles;
import org.stillair.input.TextNumbers;
import org.stillair.mesh.CellList;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshBuilder;
import org.stillair.mesh.Remarks;

/** Reads a ugrid file. One without volume cells is 2D, as AFLR2 writes it, or else a mere surface. */
public final class UgridReader {
    /** The l is for little-endian, r for Fortran's records, the digit for a real's bytes, the last l for long. */
    private static final Pattern BINARY_NAME = Pattern.compile("(?i).*\\.(l?)([br])([48])(l?)\\.ugrid(\\.gz)?");

    private static final List<CellType> TYPES = List.of(
            CellType.TRIANGLE,
            CellType.QUADRILATERAL,
            CellType.TETRAHEDRON,
            CellType.PYRAMID,
            CellType.PRISM,
            CellType.HEXAHEDRON);

    /** Where the corners of a pyramid go: the file has its apex third. */
    private static final int[] PYRAMID_CORNERS = {1, 0, 4, 2, 3};

    private final Numbers in;
    private final PatchMap patches;
    private final int nodeCount;
    private final int[] counts = new int[TYPES.size()];
    private final int[] nodes = new int[CellType.MOST_NODES];

    private UgridReader(Numbers in, PatchMap patches) {
        this.in = in;
        this.patches = patches;
        nodeCount = MeshBuilder.promised(in, "nodes", 3);
        Arrays.setAll(
                counts,
                type -> MeshBuilder.promised(in, "elements", TYPES.get(type).nodeCount()));
    }

    public static Mesh read(Path file, Optional<Path> map, Remarks remarks) {
        try (Numbers in = open(file)) {
            return new UgridReader(in, new PatchMap(map, remarks))
                    .read(file.toString())
                    .build();
        }
    }

    private static Numbers open(Path file) {
        Matcher name = BINARY_NAME.matcher(file.toString());
        if (name.matches()) {
            return new BinaryNumbers(
                    file,
                    new BinaryForm(
                            name.group(1).isEmpty() ? BIG_ENDIAN : LITTLE_ENDIAN,
                            name.group(2).equalsIgnoreCase("r"),
                            name.group(4).isEmpty() ? Integer.BYTES : Long.BYTES,
                            Integer.parseInt(name.group(3))));
        }
        if (!TextFiles.isText(file)) {
            throw new InputException(
                    file.toString(),
                    "the file is binary, but its name does not say of which form; end it in .b8.ugrid (big-endian),"
                            + " .lb8.ugrid (little-endian), or .r8.ugrid or .lr8.ugrid (Fortran's records)");
        }
        TextNumbers text = new TextNumbers(file);
        text.skipTitle();
        return text;
    }

    private MeshBuilder read(String source) {
        boolean solid = Arrays.stream(counts).skip(2).anyMatch(count -> count > 0);
        MeshBuilder mesh = new MeshBuilder(source, solid ? 3 : 2);
        boolean level = readNodes(mesh);
        CellList surface = new CellList();
        readElements(0, 2, type -> surface.add(type, nodes, in.line()));
        Cells faces = surface.toCells();
        for (int face = 0; face < faces.count(); face++) {
            int patch = in.natural("a face's patch");
            mesh.atLine(surface.line(face));
            if (solid) {
                mesh.addFace(patches.nameOf(patch), faces.types()[face], faces.nodesOf(face));
            } else {
                mesh.addCell(faces.types()[face], faces.nodesOf(face));
            }
        }
        readElements(2, TYPES.size(), type -> mesh.atLine(in.line()).addCell(type, nodes));
        if (!solid && level && !in.atEnd()) {
            for (int left = MeshBuilder.promised(in, "edges", 3); left > 0; left--) {
                readCorners(CellType.LINE);
                mesh.atLine(in.line()).addFace(patches.nameOf(in.natural("an edge's patch")), CellType.LINE, nodes);
            }
        }
        return mesh;
    }

    /** Returns whether all have the same z. */
    private boolean readNodes(MeshBuilder mesh) {
        boolean level = true;
        double lastZ = 0;
        for (int node = 0; node < nodeCount; node++) {
            double x = in.real("a finite x coordinate");
            double y = in.real("a finite y coordinate");
            double z = in.real("a finite z coordinate");
            mesh.addNode(x, y, z);
            level &= node == 0 || z == lastZ;
            lastZ = z;
        }
        return level;
    }

    private void readElements(int fromType, int toType, Consumer<CellType> add) {
        for (int type = fromType; type < toType; type++) {
            for (int left = counts[type]; left > 0; left--) {
                readCorners(TYPES.get(type));
                add.accept(TYPES.get(type));
            }
        }
    }

    private void readCorners(CellType type) {
        for (int corner = 0; corner < type.nodeCount(); corner++) {
            int node = in.natural("a node number");
            if (node < 1 || node > nodeCount) {
                throw in.error("an element names node " + node + ", but they run from 1 to " + nodeCount);
            }
            nodes[type == CellType.PYRAMID ? PYRAMID_CORNERS[corner] : corner] = node - 1;
        }
    }
}
