package org.stillair.cases.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stillair.cases.shape.Assembly;
import org.stillair.cases.shape.Contour;
import org.stillair.cases.shape.Curve;
import org.stillair.cases.shape.Plane;
import org.stillair.mesh.Vector3;

/** Where nodes go along surfaces and wakes: close together at corners, where a surface curves, and in gaps. */
final class Stations {
    // Spacings at level 1. Lengths are shares of the geometric mean of an element's chord and the airfoil's length.
    private static final double WIDEST = 0.02;
    private static final double AT_CORNER = 0.002;
    private static final double FINEST_CURVE = 1e-4;
    private static final double RADIANS = 0.08;
    private static final double OF_GAP = 0.5;
    private static final double GROWTH = 0.11;

    /** However coarse the level, gaps and noses are at most this many times as coarse as at level 1. */
    private static final double COARSEST_FEATURE = 4;

    /** In chords: curvature is measured over this length to either side, which hides the noise of rounded data. */
    private static final double PROBE = 0.002;

    private final List<NodeSpacing.Source> sources = new ArrayList<>();
    private final double coarseness;
    private final NodeSpacing sizes;

    /** Spacings are {@code coarseness} times those of level 1. */
    Stations(Assembly assembly, Wakes wakes, double coarseness) {
        this.coarseness = coarseness;
        for (int element = 0; element < assembly.contours().size(); element++) {
            addElement(assembly, wakes, element);
        }
        sizes = new NodeSpacing(sources, GROWTH * coarseness);
    }

    /** The spacing that level 1 has at a point. */
    double nominal(Vector3 point) {
        return sizes.at(point) / coarseness;
    }

    /** The nodes on a run of curves, without the end of the last. */
    List<Vector3> on(List<Curve> pieces) {
        List<Vector3> nodes = new ArrayList<>();
        for (Curve piece : pieces) {
            double[] along = along(piece);
            for (int k = 0; k < along.length - 1; k++) {
                nodes.add(piece.at(along[k]));
            }
        }
        return nodes;
    }

    /** The parameters of the nodes on a curve, from end to end. */
    double[] along(Curve curve) {
        List<Double> marks = new ArrayList<>(List.of(0.0));
        List<Double> counts = new ArrayList<>(List.of(0.0));
        double count = 0;
        for (double s = 0; s < curve.length(); ) {
            double next = Math.min(curve.length(), s + sizes.at(curve.at(s)) / Math.max(4, 4 * coarseness));
            count += (next - s) / sizes.at(curve.at((s + next) / 2));
            s = next;
            marks.add(s);
            counts.add(count);
        }
        int cells = Math.max(2, (int) Math.round(count));
        double[] stations = new double[cells + 1];
        int mark = 1;
        for (int k = 1; k < cells; k++) {
            double target = count * k / cells;
            while (counts.get(mark) < target) {
                mark++;
            }
            double share = (target - counts.get(mark - 1)) / (counts.get(mark) - counts.get(mark - 1));
            stations[k] = marks.get(mark - 1) + share * (marks.get(mark) - marks.get(mark - 1));
        }
        stations[cells] = curve.length();
        return stations;
    }

    private void addElement(Assembly assembly, Wakes wakes, int element) {
        Contour contour = assembly.contours().get(element);
        double unit = Math.sqrt(contour.chord() * Math.min(assembly.length(), 10 * contour.chord()));
        double probe = PROBE * contour.chord();
        List<Vector3> outline = contour.outline();
        List<Vector3> sparse = IntStream.range(0, outline.size() / 8)
                .mapToObj(k -> outline.get(8 * k))
                .toList();
        double feature = Math.min(coarseness, COARSEST_FEATURE);
        for (Curve piece : contour.pieces()) {
            if (contour.pointed()) {
                double size = Math.min(AT_CORNER * unit, piece.length() / 2);
                sources.add(new NodeSpacing.Source(piece.at(0), coarseness * size));
                sources.add(new NodeSpacing.Source(piece.at(piece.length()), coarseness * size));
            }
            sample(piece, 2 * probe, s -> {
                Vector3 point = piece.at(s);
                double hollow = across(point, Plane.leftOf(piece.tangent(s)), sparse);
                double gap = Math.min(wakes.room(element, point), Math.max(hollow, AT_CORNER * unit));
                double curved = Math.max(RADIANS * radius(piece, s, probe), FINEST_CURVE * unit);
                return Math.min(coarseness * WIDEST * unit, feature * Math.min(OF_GAP * gap, curved));
            });
        }
        wakes.of(element)
                .ifPresent(wake -> sample(
                        wake,
                        WIDEST * unit,
                        s -> feature * OF_GAP * Math.min(assembly.length(), wakes.room(element, wake.at(s)))));
    }

    private void sample(Curve curve, double longestStep, DoubleUnaryOperator size) {
        for (double s = 0; s < curve.length(); ) {
            double here = size.applyAsDouble(s);
            sources.add(new NodeSpacing.Source(curve.at(s), here));
            s += Math.min(longestStep, here / coarseness / 2);
        }
    }

    private static double radius(Curve curve, double s, double probe) {
        if (curve.length() < 2 * probe) {
            return Double.POSITIVE_INFINITY;
        }
        double middle = Math.max(probe, Math.min(curve.length() - probe, s));
        return probe / Math.abs(Plane.turn(curve.at(middle - probe), curve.at(middle), curve.at(middle + probe)));
    }

    /** The distance to the nearest part of a point's own element that faces it, as across a cove or a slot. */
    private static double across(Vector3 point, Vector3 normal, List<Vector3> outline) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Vector3 other : outline) {
            double distance = Plane.distance(point, other);
            if (distance < nearest && other.minus(point).dot(normal) > 0.8 * distance) {
                nearest = distance;
            }
        }
        return nearest;
    }
}
