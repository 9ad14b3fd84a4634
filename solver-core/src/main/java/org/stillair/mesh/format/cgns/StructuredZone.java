package org.stillair.mesh.format.cgns;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stillair.mesh.blocks.Block;
import org.stillair.mesh.blocks.BlockCells;
import org.stillair.mesh.blocks.Patchwork;
import org.stillair.mesh.blocks.Range;

/** Reads a structured zone. */
final class StructuredZone {
    private StructuredZone() {}

    static void add(Zone zone, Patchwork mesh) {
        int dimension = mesh.dimension();
        int[] sizes = {1, 1, 1};
        System.arraycopy(zone.node().integers(dimension), 0, sizes, 0, dimension);
        if (Arrays.stream(sizes).anyMatch(size -> size < 1)) {
            throw zone.node().error("has a size below 1");
        }
        Block block = new Block(sizes, zone.points((double) sizes[0] * sizes[1] * sizes[2]));
        BlockCells cells = new BlockCells(mesh, zone.node().name(), block);
        for (Zone.Condition condition : zone.conditions()) {
            cells.addBoundary(condition.boundary(), range(condition, sizes, dimension), condition.node()::error);
        }
        cells.addOpenFaces();
    }

    private static Range range(Zone.Condition condition, int[] sizes, int dimension) {
        int[] indices = condition.indices();
        if (!condition.range() || indices.length != 2 * dimension) {
            throw condition.node().error("must be a PointRange in a structured zone");
        }
        int[][] corners = new int[2][3];
        for (int at = 0; at < indices.length; at++) {
            corners[at / dimension][at % dimension] = indices[at] - 1;
        }
        Range range = Range.between(corners[0], corners[1]);
        if (!condition.atVertices()) {
            // A face has the indices of its lowest corner.
            int normal = normalAxis(condition, range, sizes, dimension);
            IntStream.range(0, dimension).filter(axis -> axis != normal).forEach(axis -> range.last()[axis]++);
        }
        return range;
    }

    private static int normalAxis(Zone.Condition condition, Range faces, int[] sizes, int dimension) {
        String location =
                condition.node().find("GridLocation").map(CgnsNode::text).orElse("");
        if (location.matches("[IJK]FaceCenter")) {
            return location.charAt(0) - 'I';
        }
        int[] axes = IntStream.range(0, dimension)
                .filter(axis -> faces.first()[axis] == faces.last()[axis])
                .filter(axis -> faces.first()[axis] == 0 || faces.first()[axis] == sizes[axis] - 1)
                .toArray();
        if (axes.length != 1) {
            throw condition.node().error("does not say which side its faces are on; export it as a range of vertices");
        }
        return axes[0];
    }
}
