package org.stillair.volumes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;

/** Finds the rows of an {@link Interpolation}, each by a search of a tree. */
final class Donors {
    private static final int MOST_DONORS = 4;

    /** Less than this is round-off. */
    private static final double LEAST_WEIGHT = 1e-13;

    private final Mesh target;
    private final Pieces cells;
    private final List<Cells> sourceWalls;
    private final List<Cells> targetWalls;
    private final Mesh source;
    private final int[] donors;
    private final double[] weights;
    private int count;

    Donors(Mesh source, Mesh target, Set<String> walls) {
        this.source = source;
        this.target = target;
        cells = new Pieces(source, List.of(source.cells()));
        sourceWalls = named(source, walls);
        targetWalls = named(target, walls);
        donors = new int[MOST_DONORS * target.nodeCount()];
        weights = new double[donors.length];
    }

    Interpolation find() {
        boolean walled = !sourceWalls.isEmpty() && !targetWalls.isEmpty();
        Pieces own = walled ? new Pieces(target, targetWalls) : null;
        Pieces other = walled ? new Pieces(source, sourceWalls) : null;
        int[] starts = new int[target.nodeCount() + 1];
        for (int node = 0; node < target.nodeCount(); node++) {
            Vector3 point = Vector3.at(target.points(), node);
            if (own == null || other == null) {
                addWithin(point);
            } else {
                addNearWall(point, own, other);
            }
            starts[node + 1] = count;
        }
        return new Interpolation(starts, Arrays.copyOf(donors, count), Arrays.copyOf(weights, count));
    }

    /** The move from one wall to the other fades out at about the length of their faces, which is far beyond its own. */
    private void addNearWall(Vector3 point, Pieces ownWalls, Pieces otherWalls) {
        Facet own = ownWalls.nearest(point, FacetTree.ANY);
        Vector3 foot = own.a().towards(own.b(), along(own, point));
        Vector3 side = own.b().minus(own.a());
        // At a thin trailing edge the nearest face may be on the far side.
        Facet other = otherWalls.nearest(foot, face -> face.b().minus(face.a()).dot(side) > 0);
        double share = along(other, foot);
        if (point.equals(own.a()) || point.equals(own.b())) {
            add(otherWalls.nodesOf(other), new double[] {1 - share, share});
            return;
        }
        double reach = Math.max(side.length(), other.b().minus(other.a()).length());
        double fading = Math.max(0, Math.min(1, 2 - 2 * point.minus(foot).length() / reach));
        addWithin(point.plus(other.a().towards(other.b(), share).minus(foot).times(fading)));
    }

    /** A point outside the mesh, as beyond a side of the far field's polygon, takes the nearest cell. */
    private void addWithin(Vector3 point) {
        Facet piece = cells.nearest(point, FacetTree.ANY);
        int[] nodes = cells.nodesOf(piece);
        double[] shares = new double[nodes.length];
        Arrays.fill(shares, area(point, piece.a(), piece.b()) / nodes.length);
        shares[0] += area(point, piece.b(), piece.c());
        shares[1] += area(point, piece.c(), piece.a());
        add(nodes, shares);
    }

    private void add(int[] nodes, double[] shares) {
        double least = LEAST_WEIGHT * Arrays.stream(shares).sum();
        double sum = Arrays.stream(shares).filter(share -> share > least).sum();
        for (int k = 0; k < nodes.length; k++) {
            if (shares[k] > least) {
                donors[count] = nodes[k];
                weights[count++] = shares[k] / sum;
            }
        }
    }

    private static double area(Vector3 point, Vector3 from, Vector3 to) {
        return Math.max(0, from.minus(point).cross(to.minus(point)).z());
    }

    /** How far along a segment its nearest point to another lies, from 0 to 1. */
    private static double along(Facet segment, Vector3 point) {
        Vector3 side = segment.b().minus(segment.a());
        return Math.max(0, Math.min(1, point.minus(segment.a()).dot(side) / side.dot(side)));
    }

    private static List<Cells> named(Mesh mesh, Set<String> names) {
        return mesh.boundaries().stream()
                .filter(boundary ->
                        names.contains(boundary.name()) && boundary.faces().count() > 0)
                .map(Mesh.Boundary::faces)
                .toList();
    }

    /** The segments of walls, or cells cut into triangles from each side to their centre, which favours no diagonal. */
    private static final class Pieces {
        /** The nodes of each piece's cell, starting with the two that it has. */
        private final IdentityHashMap<Facet, int[]> nodes = new IdentityHashMap<>();

        private final FacetTree tree;

        Pieces(Mesh mesh, List<Cells> lists) {
            List<Facet> facets = new ArrayList<>();
            for (Cells list : lists) {
                for (int cell = 0; cell < list.count(); cell++) {
                    int[] corners = list.nodesOf(cell);
                    for (int side = 0; side < (corners.length == 2 ? 1 : corners.length); side++) {
                        int[] turned = new int[corners.length];
                        for (int k = 0; k < turned.length; k++) {
                            turned[k] = corners[(side + k) % corners.length];
                        }
                        Vector3 second = Vector3.at(mesh.points(), turned[1]);
                        Vector3 third = corners.length == 2 ? second : mesh.middleOf(corners);
                        Facet facet = new Facet(Vector3.at(mesh.points(), turned[0]), second, third);
                        facets.add(facet);
                        nodes.put(facet, turned);
                    }
                }
            }
            tree = new FacetTree(facets);
        }

        Facet nearest(Vector3 point, Predicate<Facet> test) {
            return tree.nearestTo(point, test);
        }

        int[] nodesOf(Facet piece) {
            return Objects.requireNonNull(nodes.get(piece));
        }
    }
}
