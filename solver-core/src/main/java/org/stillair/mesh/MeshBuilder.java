package org.stillair.mesh;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stillair.input.InputException;
import org.stillair.input.Numbers;

/**
 * Collects nodes, cells and boundary faces, in any order and wound either way, and makes a checked {@link Mesh} of
 * them. Every reader and generator goes through it.
 */
public final class MeshBuilder {
    /** The most cells, and the most nodes, that a mesh may have: arrays are indexed by {@code int}. */
    public static final int LIMIT = 150_000_000;

    private final String source;
    private final int dimension;
    private final Points points = new Points();
    private final CellList cells = new CellList();
    private final Map<String, CellList> boundaries = new LinkedHashMap<>();
    private int line;

    /** Starts a mesh in 2 or 3 dimensions; errors name {@code source} as their file. */
    public MeshBuilder(String source, int dimension) {
        this.source = source;
        this.dimension = dimension;
    }

    /** Takes a header's count of nodes or cells, if it is within the limit and the file has room for so many. */
    public static int promised(Numbers in, String things, int numbersEach) {
        int count = in.natural("the number of " + things);
        in.requireRoom(count, numbersEach, things);
        return withinLimit(in, count, things);
    }

    /** A header's count, if it is within the limit. */
    public static int withinLimit(Numbers in, long count, String things) {
        if (count > LIMIT) {
            throw in.error("the header promises " + count + " " + things + "; the limit is " + LIMIT);
        }
        return (int) count;
    }

    /** Says which line of the source the next cells and faces come from. */
    public MeshBuilder atLine(int number) {
        line = number;
        return this;
    }

    /** Adds a node and returns its number, counted from 0. A 2D mesh may lie in any plane of constant z or y. */
    public int addNode(double x, double y, double z) {
        requireBelowLimit(points.count(), "nodes");
        return points.add(x, y, z);
    }

    /** Adds nodes from their x, y and z. */
    public void addNodes(double[] coordinates) {
        for (int at = 0; at < coordinates.length; at += 3) {
            addNode(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
        }
    }

    /** Adds a cell, whose nodes are the leading entries of {@code nodes}. */
    public void addCell(CellType type, int... nodes) {
        requireBelowLimit(cells.count(), "cells");
        cells.add(type, nodes, line);
    }

    /** Adds a face to a boundary. Boundaries keep the order in which they are first named. */
    public void addFace(String boundary, CellType type, int... nodes) {
        boundaries.computeIfAbsent(boundary, name -> new CellList()).add(type, nodes, line);
    }

    /** Names a boundary, which may stay empty. */
    public void addBoundary(String name) {
        boundaries.putIfAbsent(name, new CellList());
    }

    /**
     * The mesh, without the nodes that no cell uses.
     *
     * @throws InputException if no flow can be solved on it
     */
    public Mesh build() {
        Faults draft = draft(points.toArray(), cells.toCells(), boundaries);
        return finish(draft, indexed(draft));
    }

    /** As {@link #build}, but faces inside the mesh are dropped, and those of no boundary make one of their own. */
    public Mesh buildFromGroups(Remarks remarks) {
        Faults draft = draft(points.toArray(), cells.toCells(), boundaries);
        FaceIndex faces = indexed(draft);
        Mesh mesh = draft.mesh();
        Map<String, CellList> surface = LooseGroups.toBoundaries(mesh, boundaries, faces, remarks);
        return finish(draft(mesh.points(), mesh.cells(), surface), faces);
    }

    private Faults draft(double[] coordinates, Cells volume, Map<String, CellList> surface) {
        List<Mesh.Boundary> named = surface.entrySet().stream()
                .map(entry -> new Mesh.Boundary(entry.getKey(), entry.getValue().toCells()))
                .toList();
        Mesh mesh = new Mesh(dimension, coordinates, volume, named);
        return new Faults(source, mesh, cells, List.copyOf(surface.values()));
    }

    private static FaceIndex indexed(Faults faults) {
        Mesh mesh = faults.mesh();
        NodeCheck.run(mesh, faults);
        if (mesh.dimension() == 2) {
            Flattening.apply(mesh, faults);
        }
        FaceIndex faces = new FaceIndex(mesh.cells(), mesh.nodeCount());
        faces.pairSides(cell -> faults.ofCell(cell, "has a face that two other cells share; is it listed twice?"));
        return faces;
    }

    private static Mesh finish(Faults faults, FaceIndex faces) {
        Mesh mesh = faults.mesh();
        boolean[] mirrored = Winding.cellsToMirror(mesh, faces, faults);
        SurfaceCheck.run(mesh, faces, mirrored, faults);
        for (int cell = 0; cell < mirrored.length; cell++) {
            if (mirrored[cell]) {
                mesh.cells().mirror(cell);
            }
        }
        return Submesh.withoutUnusedNodes(mesh).mesh();
    }

    private void requireBelowLimit(int count, String things) {
        if (count == LIMIT) {
            throw new InputException(source, "the mesh has over " + LIMIT + " " + things + ", which is the limit");
        }
    }
}
