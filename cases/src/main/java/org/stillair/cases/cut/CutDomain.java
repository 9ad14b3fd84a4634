package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.stillair.cases.shape.Plane;
import org.stillair.input.InputException;
import org.stillair.mesh.CellList;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;
import org.stillair.volumes.WallDistance;

/** The part of the plane that the fluid fills: what lies within a rim, less some bodies. */
public final class CutDomain {
    private final String name;
    private final List<String> boundaries = new ArrayList<>();
    private final List<BoundaryKind> kinds = new ArrayList<>();
    private final List<Side> sides = new ArrayList<>();
    private final List<LinearRing> rings = new ArrayList<>();

    /**
     * Takes closed outlines, wound either way.
     *
     * @param name what errors call the geometry
     * @param outlines the rim, and then the bodies
     * @throws InputException if outlines cross, or a body is not in the fluid
     */
    CutDomain(String name, List<List<Stretch>> outlines) {
        this.name = name;
        outlines.forEach(this::add);
        LinearRing[] bodies = rings.stream().skip(1).toArray(LinearRing[]::new);
        TopologyValidationError fault =
                new IsValidOp(Plane.SHAPES.createPolygon(rings.get(0), bodies)).getValidationError();
        if (fault != null) {
            Vector3 place = Plane.vector(fault.getCoordinate());
            throw new InputException(name, cause(fault) + " at " + place.format(2));
        }
    }

    String name() {
        return name;
    }

    /** The boundaries' names, in the order in which they first appear. */
    List<String> boundaries() {
        return boundaries;
    }

    List<BoundaryKind> kinds() {
        return kinds;
    }

    /** The sides of one outline after another, each in the order that has the fluid on the left. */
    List<Side> sides() {
        return sides;
    }

    List<Side> walls() {
        return sides.stream()
                .filter(side -> kinds.get(side.boundary()) instanceof BoundaryKind.Wall)
                .toList();
    }

    /** The distance of each of some points from the nearest wall. */
    double[] wallDistance(double[] points) {
        List<Side> walls = walls();
        int count = points.length / 3;
        double[] nodes = Arrays.copyOf(points, 3 * (count + 2 * walls.size()));
        CellList lines = new CellList();
        for (int k = 0; k < walls.size(); k++) {
            walls.get(k).from().addTo(nodes, count + 2 * k);
            walls.get(k).to().addTo(nodes, count + 2 * k + 1);
            lines.add(CellType.LINE, new int[] {count + 2 * k, count + 2 * k + 1}, 0);
        }
        Mesh cloud = new Mesh(2, nodes, new CellList().toCells(), List.of(new Mesh.Boundary(name, lines.toCells())));
        return Arrays.copyOf(WallDistance.of(cloud, Set.of(name)), count);
    }

    List<LinearRing> rings() {
        return rings;
    }

    Envelope bounds() {
        return rings.get(0).getEnvelopeInternal();
    }

    private void add(List<Stretch> outline) {
        List<Vector3> given =
                outline.stream().flatMap(stretch -> stretch.points().stream()).toList();
        List<Vector3> points = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        int next = 0;
        for (Stretch stretch : outline) {
            int boundary = numberOf(stretch);
            for (Vector3 point : stretch.points()) {
                if (point.minus(given.get(++next % given.size())).length() != 0) {
                    points.add(point);
                    owners.add(boundary);
                }
            }
        }
        int count = points.size();
        LinearRing ring = ringThrough(points);
        if (Orientation.isCCW(ring.getCoordinates()) != rings.isEmpty()) {
            Collections.reverse(points.subList(1, count));
            Collections.reverse(owners);
        }
        rings.add(ring);
        for (int k = 0; k < count; k++) {
            sides.add(new Side(points.get(k), Plane.round(points, k + 1), Plane.round(points, k + 2), owners.get(k)));
        }
    }

    private LinearRing ringThrough(List<Vector3> points) {
        if (points.size() < 3) {
            throw new InputException(name, "an outline needs three different points, and one has " + points.size());
        } else if (points.stream().anyMatch(point -> !Double.isFinite(point.length()))) {
            throw new InputException(name, "a point of an outline is not finite");
        }
        return Plane.ring(points);
    }

    private int numberOf(Stretch stretch) {
        if (!boundaries.contains(stretch.name())) {
            boundaries.add(stretch.name());
            kinds.add(stretch.kind());
        }
        int number = boundaries.indexOf(stretch.name());
        if (!kinds.get(number).equals(stretch.kind())) {
            throw new InputException(name, "the boundary " + stretch.name() + " is of two kinds");
        }
        return number;
    }

    private static String cause(TopologyValidationError fault) {
        return switch (fault.getErrorType()) {
            case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "a body lies outside the domain";
            case TopologyValidationError.NESTED_HOLES -> "one body lies inside another";
            case TopologyValidationError.DISCONNECTED_INTERIOR -> "bodies touch and shut off part of the fluid";
            default -> "outlines cross or overlap";
        };
    }
}
