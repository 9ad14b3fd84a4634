package org.stillair.cases.shape;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.interpolation.UnivariateInterpolator;
import org.stillair.mesh.Vector3;

/** A cubic spline through points of the plane. Its parameter is the length along their polygon. */
public final class Curve {
    private final List<Vector3> points;
    private final double[] knots;
    private final UnivariateFunction x;
    private final UnivariateFunction y;

    public Curve(List<Vector3> points) {
        this.points = List.copyOf(points);
        knots = new double[points.size()];
        for (int k = 1; k < knots.length; k++) {
            knots[k] = knots[k - 1] + points.get(k).minus(points.get(k - 1)).length();
        }
        UnivariateInterpolator fit = knots.length > 2 ? new SplineInterpolator() : new LinearInterpolator();
        x = fit.interpolate(knots, points.stream().mapToDouble(Vector3::x).toArray());
        y = fit.interpolate(knots, points.stream().mapToDouble(Vector3::y).toArray());
    }

    /** The parameter of one of the given points. */
    public double knot(int point) {
        return knots[point];
    }

    public double length() {
        return knots[knots.length - 1];
    }

    public Vector3 at(double parameter) {
        double within = Math.max(0, Math.min(length(), parameter));
        return new Vector3(x.value(within), y.value(within), 0);
    }

    public Vector3 tangent(double parameter) {
        double step = 1e-5 * length();
        return at(parameter + step).minus(at(parameter - step)).unit();
    }

    /** A curve that keeps closer to the points' polygon round a place, by passing through the middles of its sides. */
    Curve tightenedNear(Vector3 place) {
        List<Vector3> more = new ArrayList<>(points.subList(0, 1));
        for (int k = 1; k < knots.length; k++) {
            Vector3 middle = points.get(k - 1).towards(points.get(k), 0.5);
            if (middle.minus(place).length() < 2 * (knots[k] - knots[k - 1])) {
                more.add(middle);
            }
            more.add(points.get(k));
        }
        return new Curve(more);
    }
}
