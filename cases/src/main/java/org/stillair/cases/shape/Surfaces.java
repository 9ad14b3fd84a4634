package org.stillair.cases.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.stillair.mesh.Vector3;

/** Points on a section's two surfaces. Both lists start at the same point of the nose and end at the trailing edge. */
public record Surfaces(List<Vector3> upper, List<Vector3> lower) {
    private static final int SAMPLES = 200;

    public static Surfaces of(Section section) {
        if (section instanceof Section.Naca naca) {
            return new Surfaces(
                    sample(x -> NacaSections.point(naca.digits(), x, 1)),
                    sample(x -> NacaSections.point(naca.digits(), x, -1)));
        } else if (section instanceof Section.Cst cst) {
            return new Surfaces(sample(x -> cstPoint(cst.upper(), x)), sample(x -> cstPoint(cst.lower(), x)));
        }
        return CoordinatesFile.read(((Section.Coordinates) section).file());
    }

    /** From the lower surface's end to the upper's: zero for a sharp trailing edge. */
    public Vector3 base() {
        return last(upper).minus(last(lower));
    }

    /** The same section with its trailing edge made sharp, by thinning its rear. */
    public Surfaces closed() {
        return new Surfaces(bend(upper, base().times(-0.5)), bend(lower, base().times(0.5)));
    }

    /** The points in order from the trailing edge, below the section to its nose, and back above it. */
    public List<Vector3> loop() {
        List<Vector3> loop = new ArrayList<>(lower);
        Collections.reverse(loop);
        loop.addAll(upper.subList(1, upper.size()));
        return loop;
    }

    static Vector3 last(List<Vector3> points) {
        return points.get(points.size() - 1);
    }

    private static List<Vector3> bend(List<Vector3> surface, Vector3 atEnd) {
        double nose = surface.get(0).x();
        double chord = last(surface).x() - nose;
        return surface.stream()
                .map(point -> point.plus(atEnd.times(Math.pow((point.x() - nose) / chord, 4))))
                .toList();
    }

    private static List<Vector3> sample(DoubleFunction<Vector3> surface) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(k -> surface.apply((1 - Math.cos(Math.PI * k / SAMPLES)) / 2))
                .toList();
    }

    /** By de Casteljau's algorithm. */
    private static Vector3 cstPoint(List<Double> coefficients, double x) {
        double[] shape = coefficients.stream().mapToDouble(Double::doubleValue).toArray();
        for (int degree = shape.length - 1; degree > 0; degree--) {
            for (int k = 0; k < degree; k++) {
                shape[k] += x * (shape[k + 1] - shape[k]);
            }
        }
        return new Vector3(x, Math.sqrt(x) * (1 - x) * shape[0], 0);
    }
}
