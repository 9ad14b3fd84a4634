package org.stillair.mesh;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * Figures by which to judge a mesh.
 *
 * @param cellCounts the number of cells of each type that occurs
 * @param lowest the lowest x, y and z of any node
 * @param highest the highest x, y and z of any node
 * @param volume the domain's volume, or its area in 2D
 * @param smallestCell the least volume of a cell
 * @param aspectRatio the greatest ratio of a cell's longest edge to its shortest
 * @param smallestAngle the least angle between two edges at a corner of a cell, in degrees
 * @param largestAngle the greatest such angle
 * @param sizeJump the greatest ratio between the volumes of two cells that share a face
 */
public record MeshQuality(
        Map<CellType, Integer> cellCounts,
        Vector3 lowest,
        Vector3 highest,
        double volume,
        Extreme smallestCell,
        Extreme aspectRatio,
        Extreme smallestAngle,
        Extreme largestAngle,
        Extreme sizeJump) {

    /** The worst value of a figure, and the middle of the cell that has it. */
    public record Extreme(double value, Vector3 at) {}

    public static MeshQuality of(Mesh mesh) {
        Cells cells = mesh.cells();
        CellShape shape = new CellShape(mesh.points(), cells);
        Map<CellType, Integer> counts = new EnumMap<>(CellType.class);
        double[] volumes = new double[cells.count()];
        double volume = 0;
        Worst smallest = new Worst(-1);
        Worst aspect = new Worst(1);
        Worst sharpest = new Worst(-1);
        Worst bluntest = new Worst(1);
        for (int cell = 0; cell < cells.count(); cell++) {
            CellType type = cells.types()[cell];
            counts.merge(type, 1, Integer::sum);
            volumes[cell] = shape.of(cell).volume();
            volume += volumes[cell];
            smallest.offer(volumes[cell], cell);
            aspect.offer(aspectRatio(shape, type), cell);
            for (int face = 0; face < (type.dimension() == 2 ? 1 : type.faceCount()); face++) {
                for (double angle : shape.cornerAngles(face)) {
                    sharpest.offer(angle, cell);
                    bluntest.offer(angle, cell);
                }
            }
        }
        Box box = Box.around(mesh.points(), cells.nodes());
        return new MeshQuality(
                Collections.unmodifiableMap(counts),
                box.lowest(),
                box.highest(),
                volume,
                smallest.in(mesh),
                aspect.in(mesh),
                sharpest.in(mesh),
                bluntest.in(mesh),
                sizeJump(mesh, volumes).in(mesh));
    }

    private static double aspectRatio(CellShape shape, CellType type) {
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (CellEdge edge : CellEdge.of(type)) {
            double length =
                    shape.corner(edge.to()).minus(shape.corner(edge.from())).length();
            shortest = Math.min(shortest, length);
            longest = Math.max(longest, length);
        }
        return longest / shortest;
    }

    private static Worst sizeJump(Mesh mesh, double[] volumes) {
        FaceIndex faces = new FaceIndex(mesh.cells(), mesh.nodeCount());
        faces.pairSides(cell -> new IllegalArgumentException("three cells share a face of cell " + cell));
        Worst jump = new Worst(1);
        jump.offer(1, 0);
        for (int side = 0; side < FaceIndex.side(volumes.length, 0); side++) {
            if (faces.twin(side) != FaceIndex.NONE) {
                int cell = FaceIndex.cellOf(side);
                jump.offer(volumes[FaceIndex.cellOf(faces.twin(side))] / volumes[cell], cell);
            }
        }
        return jump;
    }

    /** Keeps the greatest of the values offered, or with a negative sign the least. */
    private static final class Worst {
        private final int sign;
        private double value;
        private int cell;

        Worst(int sign) {
            this.sign = sign;
            value = sign * Double.NEGATIVE_INFINITY;
        }

        void offer(double candidate, int owner) {
            if (sign * candidate > sign * value) {
                value = candidate;
                cell = owner;
            }
        }

        Extreme in(Mesh mesh) {
            return new Extreme(value, mesh.middleOf(mesh.cells().nodesOf(cell)));
        }
    }
}
