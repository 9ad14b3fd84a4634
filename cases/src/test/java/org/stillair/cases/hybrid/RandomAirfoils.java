package org.stillair.cases.hybrid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Geometry;
import org.stillair.cases.shape.Element;
import org.stillair.cases.shape.NacaSections;
import org.stillair.cases.shape.Placement;
import org.stillair.cases.shape.Plane;
import org.stillair.cases.shape.Section;
import org.stillair.mesh.Vector3;

/** Airfoils of up to four elements, with sharp, blunt and cusped edges, coves and narrow gaps, in any unit of length. */
final class RandomAirfoils {
    private RandomAirfoils() {}

    static MultiElement next(Random random, double level) throws IOException {
        double unit = Math.pow(10, random.nextDouble(-2, 3));
        List<Element> elements = new ArrayList<>();
        List<Geometry> shapes = new ArrayList<>();
        Vector3 tail = Vector3.ZERO;
        for (int count = random.nextInt(1, 5); elements.size() < count; ) {
            double scale = elements.isEmpty() ? unit : unit * random.nextDouble(0.1, 0.6);
            Vector3 nose = tail.plus(
                    new Vector3(random.nextDouble(-0.1, 0.05), random.nextDouble(-0.08, 0.04), 0).times(unit));
            double deflection = random.nextDouble(-15, elements.isEmpty() ? 15 : 65);
            Placement placement = new Placement(scale, deflection, Vector3.ZERO, nose);
            Element element = new Element("element-" + elements.size(), section(random), placement);
            Geometry shape = Plane.ring(element.points()).convexHull();
            if (shapes.stream().noneMatch(other -> other.isWithinDistance(shape, 1e-3 * unit))) {
                elements.add(element);
                shapes.add(shape);
                tail = placement.apply(new Vector3(1, 0, 0));
            }
        }
        return new MultiElement(elements, level);
    }

    static Path write(Path file, List<Vector3> points) throws IOException {
        return Files.write(
                file, points.stream().map(point -> point.x() + " " + point.y()).toList());
    }

    private static Section section(Random random) throws IOException {
        String thickness = Integer.toString(random.nextInt(104, 125)).substring(1);
        String digits = random.nextInt(4) == 0
                ? "2" + random.nextInt(1, 6) + "0" + thickness
                : random.nextInt(1, 8) + "" + random.nextInt(3, 7) + thickness;
        int kind = random.nextInt(5);
        if (kind == 0) {
            return new Section.Naca(digits);
        }
        List<Vector3> points =
                switch (kind) {
                    case 1 -> cutOff(digits, 1 - Math.pow(10, random.nextDouble(-3, -0.7)), -1, 0);
                    case 2 ->
                        cutOff(
                                digits,
                                random.nextBoolean() ? 1 : 0.99,
                                random.nextDouble(0.5, 0.8),
                                random.nextDouble());
                    default ->
                        joukowski(random.nextDouble(0.04, 0.2), random.nextDouble(0, 0.2), random.nextInt(20, 120));
                };
        Path file = Files.createTempFile("section", ".dat");
        file.toFile().deleteOnExit();
        return new Section.Coordinates(write(file, points));
    }

    /** A NACA section that ends early. Behind {@code cove}, if that is positive, its lower surface steps up. */
    static List<Vector3> cutOff(String digits, double end, double cove, double depth) {
        List<Vector3> points = new ArrayList<>();
        boolean stepped = false;
        for (int k = -60; k <= 60; k++) {
            double x = end * (1 - Math.cos(Math.PI * k / 60)) / 2;
            Vector3 point = NacaSections.point(digits, x, k < 0 ? 1 : -1);
            boolean inCove = k > 0 && cove > 0 && x > cove;
            if (inCove && !stepped) {
                points.add(point);
                stepped = true;
            }
            points.add(inCove ? point.towards(NacaSections.point(digits, x, 1), 0.3 + 0.5 * depth) : point);
        }
        return points;
    }

    /** The image under z + 1/z of a circle through z = 1, which has a cusp. */
    static List<Vector3> joukowski(double thickness, double camber, int cellsPerSide) {
        Vector3 centre = new Vector3(-thickness, camber, 0);
        List<Vector3> points = new ArrayList<>();
        for (int k = 0; k < 2 * cellsPerSide; k++) {
            Vector3 z = centre.plus(Plane.turned(new Vector3(1, 0, 0).minus(centre), Math.PI * k / cellsPerSide));
            double inverse = 1 / z.dot(z);
            points.add(new Vector3(z.x() * (1 + inverse) + 2, z.y() * (1 - inverse), 0).times(0.25));
        }
        return points;
    }
}
