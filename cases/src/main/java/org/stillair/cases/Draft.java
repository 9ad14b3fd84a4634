package org.stillair.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.stillair.input.InputException;
import org.stillair.mesh.CellType;
import org.stillair.mesh.MeshBuilder;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;

/** A generated mesh in the making. */
public final class Draft {
    private final MeshBuilder builder;
    private final List<BoundaryKind> kinds = new ArrayList<>();

    /** Starts a mesh of the geometry that errors will call {@code name}. */
    public Draft(String name, int dimension) {
        builder = new MeshBuilder(name, dimension);
    }

    /** Declares a boundary. */
    public Boundary boundary(String name, BoundaryKind kind) {
        builder.addBoundary(name);
        kinds.add(kind);
        return new Boundary(builder, name);
    }

    public int addNode(Vector3 point) {
        return builder.addNode(point.x(), point.y(), point.z());
    }

    public void addCell(CellType type, int... nodes) {
        builder.addCell(type, nodes);
    }

    /** Fills a structured block of nodes with quadrilaterals. */
    public void addBlock(int[][] nodes) {
        for (int i = 1; i < nodes.length; i++) {
            for (int j = 1; j < nodes[i].length; j++) {
                addCell(CellType.QUADRILATERAL, nodes[i - 1][j - 1], nodes[i][j - 1], nodes[i][j], nodes[i - 1][j]);
            }
        }
    }

    public GeneratedMesh finish() {
        try {
            return new GeneratedMesh(builder.build(), List.copyOf(kinds));
        } catch (InputException e) {
            throw new InputException(e.getMessage()
                    + "; this shape is beyond the generator at this level: try a finer level, or bring a mesh file");
        }
    }

    /** A boundary that faces can be added to. */
    public record Boundary(MeshBuilder builder, String name) {
        public void addFace(int... nodes) {
            builder.addFace(name, CellType.ofFace(nodes.length), nodes);
        }

        /** Adds the segments that join a run of nodes, from its {@code first} to its {@code last}. */
        public void addLine(int first, int last, IntUnaryOperator node) {
            for (int k = first; k < last; k++) {
                addFace(node.applyAsInt(k), node.applyAsInt(k + 1));
            }
        }
    }
}
