package org.stillair.mesh;

import java.util.Arrays;
import java.util.List;

/**
 * The geometry of one cell at a time. Positions are taken from the cell's first corner, so that a thin cell far from
 * the origin loses no digits. A warped quadrilateral is four triangles about its centre.
 */
public final class CellShape {
    private final double[] points;
    private final Cells cells;
    private final double[] corners = new double[3 * CellType.MOST_NODES];
    private CellType type = CellType.LINE;
    private Vector3 center = Vector3.ZERO;

    /** Measures the cells of a mesh, or the faces of one of its boundaries. */
    public CellShape(double[] points, Cells cells) {
        this.points = points;
        this.cells = cells;
    }

    /** Turns to another cell. */
    public CellShape of(int cell) {
        type = cells.types()[cell];
        int origin = 3 * cells.node(cell, 0);
        double x = 0;
        double y = 0;
        double z = 0;
        int count = type.nodeCount();
        for (int corner = 1; corner < count; corner++) {
            int at = 3 * cells.node(cell, corner);
            corners[3 * corner] = points[at] - points[origin];
            corners[3 * corner + 1] = points[at + 1] - points[origin + 1];
            corners[3 * corner + 2] = points[at + 2] - points[origin + 2];
            x += corners[3 * corner];
            y += corners[3 * corner + 1];
            z += corners[3 * corner + 2];
        }
        center = new Vector3(x / count, y / count, z / count);
        return this;
    }

    public Vector3 corner(int corner) {
        return Vector3.at(corners, corner);
    }

    /** The mean of the corners. */
    public Vector3 center() {
        return center;
    }

    /** The mean of a face's corners. */
    Vector3 faceCenter(int face) {
        double x = 0;
        double y = 0;
        double z = 0;
        int count = type.faceSize(face);
        for (int k = 0; k < count; k++) {
            int at = 3 * type.faceCorner(face, k);
            x += corners[at];
            y += corners[at + 1];
            z += corners[at + 2];
        }
        return new Vector3(x / count, y / count, z / count);
    }

    /** A face's area vector, which points out of a cell of positive volume. */
    Vector3 faceArea(int face) {
        int last = type.faceSize(face) - 1;
        // The diagonals of a quadrilateral, two edges of a triangle, or in 2D the edge itself.
        Vector3 first = corner(type.faceCorner(face, Math.min(2, last))).minus(corner(type.faceCorner(face, 0)));
        Vector3 second = corner(type.faceCorner(face, last)).minus(corner(type.faceCorner(face, 1)));
        return type.dimension() == 2 ? first.turnedRight() : first.cross(second).times(0.5);
    }

    /** The volume, or the area in 2D; negative if the cell is wound the other way. */
    public double volume() {
        double sum = 0;
        for (int face = 0; face < type.faceCount(); face++) {
            sum += faceCenter(face).dot(faceArea(face));
        }
        return sum / type.dimension();
    }

    /**
     * The area vector, along an edge, of the surface that parts its two ends within this cell. The surface joins the
     * edge's middle to the centres of the cell and of the faces on either side.
     */
    public Vector3 partingArea(CellEdge edge) {
        Vector3 inwards = center.minus(corner(edge.from()).towards(corner(edge.to()), 0.5));
        if (type.dimension() == 2) {
            return inwards.turnedRight();
        }
        return inwards.cross(faceCenter(edge.leftFace()).minus(faceCenter(edge.rightFace())))
                .times(0.5);
    }

    /** The angles, in degrees, at the corners of a face; in 2D, those of the cell itself. */
    double[] cornerAngles(int face) {
        boolean flat = type.dimension() == 2;
        int size = flat ? type.nodeCount() : type.faceSize(face);
        Vector3[] polygon = new Vector3[size];
        Arrays.setAll(polygon, k -> corner(flat ? k : type.faceCorner(face, k)));
        Vector3 normal = polygon[2].minus(polygon[0]).cross(polygon[size - 1].minus(polygon[1]));
        double[] angles = new double[size];
        for (int k = 0; k < size; k++) {
            Vector3 ahead = polygon[(k + 1) % size].minus(polygon[k]);
            Vector3 behind = polygon[(k + size - 1) % size].minus(polygon[k]);
            Vector3 turn = ahead.cross(behind);
            double angle = Math.toDegrees(Math.atan2(turn.length(), ahead.dot(behind)));
            angles[k] = turn.dot(normal) < 0 ? 360 - angle : angle;
        }
        return angles;
    }

    /** Whether an edge runs backwards and makes a bow tie of a face, in a cell whose volume has the given sign. */
    boolean isTangled(int sign) {
        boolean simplex = type.nodeCount() == type.dimension() + 1;
        List<CellEdge> edges = CellEdge.of(type);
        for (int k = 0; k < edges.size() && !simplex; k++) {
            CellEdge edge = edges.get(k);
            boolean backwards = sign * partingArea(edge).dot(corner(edge.to()).minus(corner(edge.from()))) < 0;
            if (backwards && (isBowTie(edge.leftFace()) || isBowTie(edge.rightFace()))) {
                return true;
            }
        }
        return false;
    }

    /** One hollow corner is poor but sound; two mean that the outline crosses itself. */
    private boolean isBowTie(int face) {
        return Arrays.stream(cornerAngles(face)).filter(angle -> angle > 180).count() > 1;
    }

    /** The volume below which {@link #volume} is round-off. */
    double volumeNoise() {
        double noise = Math.ulp(1.0);
        for (int axis = 0; axis < type.dimension(); axis++) {
            double extent = 0;
            for (int corner = 1; corner < type.nodeCount(); corner++) {
                extent = Math.max(extent, Math.abs(corners[3 * corner + axis]));
            }
            noise *= 2 * extent;
        }
        return noise;
    }
}
