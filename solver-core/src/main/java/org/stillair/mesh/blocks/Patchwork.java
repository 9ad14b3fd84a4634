package org.stillair.mesh.blocks;

import java.util.ArrayList;
import java.util.List;
import org.stillair.input.InputException;
import org.stillair.mesh.CellList;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshBuilder;
import org.stillair.mesh.Points;
import org.stillair.mesh.Remarks;

/**
 * A mesh in pieces. A piece's outer faces are either in a boundary or <em>open</em>. Only open faces are joined, each
 * to the one that coincides with it, so the two sides of a thin wall keep their own nodes.
 */
public final class Patchwork {
    private final String source;
    private final int dimension;
    private final Points points = new Points();
    private final CellList cells = new CellList();
    private final List<Face> boundaryFaces = new ArrayList<>();
    private final List<Face> openFaces = new ArrayList<>();

    /** What the file says of the faces that are in no boundary. */
    public enum Joins {
        /** Nothing: those that coincide might be a thin wall. */
        GUESSED,
        /** That they are no thin wall. */
        STATED,
        /** That every one of them is joined to another. */
        COMPLETE
    }

    public Patchwork(String source, int dimension) {
        this.source = source;
        this.dimension = dimension;
    }

    public int dimension() {
        return dimension;
    }

    InputException error(String cause) {
        return new InputException(source, cause);
    }

    /** Adds nodes from their x, y and z, and returns the number of the first. */
    public int addNodes(double[] coordinates) {
        int first = points.count();
        if (first + coordinates.length / 3 > MeshBuilder.LIMIT) {
            throw error("the mesh has over " + MeshBuilder.LIMIT + " nodes, which is the limit");
        }
        for (int at = 0; at < coordinates.length; at += 3) {
            points.add(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
        }
        return first;
    }

    /** Adds a cell, whose nodes must all exist. */
    public void addCell(CellType type, int[] nodes) {
        cells.add(type, nodes, 0);
    }

    public void addFace(String boundary, int[] nodes) {
        boundaryFaces.add(new Face(boundary, nodes));
    }

    /** Adds a face that goes to the named boundary only if no other is joined to it. */
    public void addOpenFace(String boundary, int[] nodes) {
        openFaces.add(new Face(boundary, nodes));
    }

    /** Joins the pieces. */
    public MeshBuilder stitch(Joins joins, Remarks remarks) {
        Mesh pieces = new Mesh(dimension, points.toArray(), cells.toCells(), List.of());
        Seams seams = new Seams(pieces, boundaryFaces, openFaces);
        if (joins == Joins.GUESSED) {
            seams.described().forEach(remarks::guessedJoin);
        }
        MeshBuilder mesh = new MeshBuilder(source, dimension);
        mesh.addNodes(pieces.points());
        for (int cell = 0; cell < pieces.cells().count(); cell++) {
            Collapse.addCell(
                    mesh,
                    pieces.cells().types()[cell],
                    seams.merged(pieces.cells().nodesOf(cell)));
        }
        boundaryFaces.forEach(face -> addTo(mesh, face, seams));
        for (Face face : seams.leftOpen()) {
            if (joins == Joins.COMPLETE) {
                throw error("a hole in the boundary: the face of " + face.boundary() + " at "
                        + pieces.middleOf(face.nodes()).format(dimension) + " is in no boundary and coincides with no"
                        + " other face; periodic, patched and overset joins are not available");
            }
            addTo(mesh, face, seams);
        }
        return mesh;
    }

    /** A face that has collapsed, as at a pole, is left out. */
    private void addTo(MeshBuilder mesh, Face face, Seams seams) {
        int[] nodes = Collapse.distinct(seams.merged(face.nodes()));
        if (nodes.length >= dimension) {
            mesh.addFace(face.boundary(), CellType.ofFace(nodes.length), nodes);
        }
    }
}
