package org.stillair.mesh.blocks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stillair.input.InputException;
import org.stillair.mesh.CellType;

/** Hands the cells and the sides of one structured block to a {@link Patchwork}. */
public final class BlockCells {
    /** A bit for each axis along which a corner lies beyond the first, in the order of a hexahedron's corners. */
    private static final int[] CORNERS = {0b000, 0b001, 0b011, 0b010, 0b100, 0b101, 0b111, 0b110};

    private static final List<CellType> TYPES = List.of(CellType.LINE, CellType.QUADRILATERAL, CellType.HEXAHEDRON);

    private final Patchwork mesh;
    private final String name;
    private final Block block;
    private final int firstNode;

    /** For each side, 2 times its axis and 1 more at the far end: the lowest corners of the faces in a boundary. */
    private final Map<Integer, BitSet> covered = new HashMap<>();

    /** Adds the block's nodes and cells. */
    public BlockCells(Patchwork mesh, String name, Block block) {
        this.mesh = mesh;
        this.name = name;
        this.block = block;
        if (block.axes().length != mesh.dimension()) {
            throw mesh.error(name + " has " + Arrays.toString(block.sizes()) + " points, which make no "
                    + mesh.dimension() + "D cells");
        }
        firstNode = mesh.addNodes(block.points());
        CellType type = TYPES.get(mesh.dimension() - 1);
        int[] offsets = offsets(block.whole());
        block.whole().forEachCorner(block, corner -> mesh.addCell(type, nodes(corner, offsets)));
    }

    /** Puts a range of one side in a boundary; {@code fault} words what is wrong with the range. */
    public void addBoundary(String boundary, Range range, Function<String, InputException> fault) {
        BitSet taken = covered.computeIfAbsent(sideOf(range, fault), side -> new BitSet());
        int[] offsets = offsets(range);
        range.forEachCorner(block, corner -> {
            if (taken.get(corner)) {
                throw fault.apply("overlaps an earlier boundary of " + name);
            }
            taken.set(corner);
            mesh.addFace(boundary, nodes(corner, offsets));
        });
    }

    /** Adds the faces that are in no boundary, under names such as {@code block1-jmin}. */
    public void addOpenFaces() {
        for (int axis : block.axes()) {
            for (int end = 0; end < 2; end++) {
                Range side = block.whole().at(axis, end * (block.sizes()[axis] - 1));
                String sideName = name + "-" + "ijk".charAt(axis) + (end == 0 ? "min" : "max");
                BitSet taken = covered.getOrDefault(2 * axis + end, new BitSet());
                int[] offsets = offsets(side);
                side.forEachCorner(block, corner -> {
                    if (!taken.get(corner)) {
                        mesh.addOpenFace(sideName, nodes(corner, offsets));
                    }
                });
            }
        }
    }

    private int sideOf(Range range, Function<String, InputException> fault) {
        int[] sizes = block.sizes();
        if (IntStream.range(0, 3).anyMatch(axis -> range.first()[axis] < 0 || range.last()[axis] >= sizes[axis])) {
            throw fault.apply("reaches beyond the " + Arrays.toString(sizes) + " points of " + name);
        }
        for (int axis : block.axes()) {
            int index = range.first()[axis];
            boolean outermost = index == range.last()[axis] && (index == 0 || index == sizes[axis] - 1);
            if (outermost && range.axes().length == mesh.dimension() - 1) {
                return 2 * axis + (index == 0 ? 0 : 1);
            }
        }
        throw fault.apply("is not a range of faces on one side of " + name);
    }

    /** The corners of one of a range's cells or faces, relative to the lowest. */
    private int[] offsets(Range range) {
        int[] axes = range.axes();
        int[] offsets = new int[1 << axes.length];
        for (int corner = 0; corner < offsets.length; corner++) {
            for (int bit = 0; bit < axes.length; bit++) {
                offsets[corner] += ((CORNERS[corner] >> bit) & 1) * block.stride(axes[bit]);
            }
        }
        return offsets;
    }

    private int[] nodes(int corner, int[] offsets) {
        int[] nodes = new int[offsets.length];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = firstNode + corner + offsets[k];
        }
        return nodes;
    }
}
