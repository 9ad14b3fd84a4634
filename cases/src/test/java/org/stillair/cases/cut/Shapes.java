package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;

/** Outlines that are hard to cut, as the product takes them and as JTS does. */
record Shapes(List<List<Vector3>> outlines) {
    static final GeometryFactory JTS = new GeometryFactory();

    /** How the corners of random bodies lie. */
    enum Kind {
        ANYWHERE,
        /** On the grid's corners, so that sides run along its lines and through other corners. */
        ON_THE_GRID,
        /** There but for round-off, or for a little more. */
        NEARLY_ON_THE_GRID,
        /** Anywhere, on bodies down to a millionth as thick as long. */
        NEEDLES
    }

    /** Bodies in the square from -2 to 2. */
    static Shapes inBox(double[]... bodies) {
        List<List<Vector3>> outlines = new ArrayList<>(List.of(points(-2, -2, 2, -2, 2, 2, -2, 2)));
        Arrays.stream(bodies).map(Shapes::points).forEach(outlines::add);
        return new Shapes(outlines);
    }

    static List<Vector3> points(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(k -> new Vector3(pairs[2 * k], pairs[2 * k + 1], 0))
                .toList();
    }

    static double[] circle(double x, double y, double radius, int sides) {
        return IntStream.range(0, 2 * sides)
                .mapToDouble(k -> k % 2 == 0
                        ? x + radius * Math.cos(Math.PI * k / sides)
                        : y + radius * Math.sin(Math.PI * (k - 1) / sides))
                .toArray();
    }

    /** Up to four stars in a larger one, all some way from the origin, for a grid of the given spacing. */
    static Shapes random(Kind kind, double spacing, Random random) {
        Vector3 offset = new Vector3(random.nextGaussian(), random.nextGaussian(), 0).times(10 * spacing);
        while (true) {
            List<List<Vector3>> outlines = new ArrayList<>();
            outlines.add(star(offset, 32 * spacing, 1, random));
            for (int body = random.nextInt(4); body >= 0; body--) {
                Vector3 shift = new Vector3(random.nextGaussian(), random.nextGaussian(), 0).times(6 * spacing);
                double thickness = kind == Kind.NEEDLES ? Math.pow(10, -6 * random.nextDouble()) : 1;
                outlines.add(star(offset.plus(shift), (0.2 + 7 * random.nextDouble()) * spacing, thickness, random));
            }
            outlines.replaceAll(outline -> outline.stream()
                    .map(point -> new Vector3(
                            moved(point.x(), kind, spacing, random), moved(point.y(), kind, spacing, random), 0))
                    .toList());
            Shapes shapes = new Shapes(outlines);
            if (shapes.meshable(1e-6 * spacing)) {
                return shapes;
            }
        }
    }

    /** Whether no body is a speck, and no gap narrower than this shuts off part of the fluid. */
    private boolean meshable(double least) {
        return polygon().isValid()
                && Arrays.stream(bodies()).allMatch(body -> body.getLength() > least)
                && polygon().buffer(-least).getNumGeometries() == 1;
    }

    private static double moved(double coordinate, Kind kind, double spacing, Random random) {
        double line = Math.rint(coordinate / spacing) * spacing;
        return switch (kind) {
            case ON_THE_GRID -> line;
            case NEARLY_ON_THE_GRID -> line + spacing * random.nextGaussian() * Math.pow(10, -8 - random.nextInt(9));
            default -> coordinate;
        };
    }

    private static List<Vector3> star(Vector3 center, double radius, double thickness, Random random) {
        int count = 3 + random.nextInt(12);
        double tilt = random.nextBoolean() ? 0 : 7 * random.nextDouble();
        Vector3 along = new Vector3(Math.cos(tilt), Math.sin(tilt), 0);
        List<Vector3> points = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double angle = 2 * Math.PI * (k + 0.4 * random.nextDouble()) / count;
            double reach = radius * (0.4 + 0.6 * random.nextDouble());
            points.add(center.plus(along.times(reach * Math.cos(angle)))
                    .plus(along.turnedRight().times(thickness * reach * Math.sin(angle))));
        }
        if (random.nextBoolean()) {
            Collections.reverse(points);
        }
        return points;
    }

    /** The rim is the far field, and each body a wall of its own. */
    CutDomain region() {
        return new CutDomain(
                "shapes",
                IntStream.range(0, outlines.size())
                        .mapToObj(k -> List.of(new Stretch(
                                "outline" + k,
                                k == 0 ? new BoundaryKind.FarField() : new BoundaryKind.Wall(),
                                outlines.get(k))))
                        .toList());
    }

    /** Squares of one width, and no merging. */
    CutRecipe uniform(double width) {
        return new CutRecipe(region(), width, new SizeField(SizeField.Source.at(Vector3.ZERO, width, 0)), 0);
    }

    Polygon polygon() {
        return JTS.createPolygon(ring(outlines.get(0)), bodies());
    }

    Geometry walls() {
        return JTS.createMultiLineString(bodies());
    }

    static LinearRing ring(List<Vector3> points) {
        return JTS.createLinearRing(IntStream.rangeClosed(0, points.size())
                .mapToObj(k -> coordinate(points.get(k % points.size())))
                .toArray(Coordinate[]::new));
    }

    static Coordinate coordinate(Vector3 point) {
        return new Coordinate(point.x(), point.y());
    }

    private LinearRing[] bodies() {
        return outlines.stream().skip(1).map(Shapes::ring).toArray(LinearRing[]::new);
    }
}
