package org.stillair.cases.hybrid;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.stillair.cases.shape.Assembly;
import org.stillair.cases.shape.Contour;
import org.stillair.cases.shape.Curve;
import org.stillair.cases.shape.Plane;
import org.stillair.cases.shape.Tail;
import org.stillair.mesh.Vector3;

/**
 * Potential flow along x past the elements, good enough to show where their wakes go. Panels of constant vorticity make
 * each surface a streamline, which also passes through a point just behind its trailing edge (Kennedy and Marsden).
 */
final class PanelFlow {
    private static final int PANELS_PER_CHORD = 40;

    private final List<Panel> panels = new ArrayList<>();
    private final double[] vorticity;
    private final double unit;

    PanelFlow(Assembly assembly) {
        unit = assembly.length();
        List<Vector3> controls = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        List<Contour> contours = assembly.contours();
        for (int element = 0; element < contours.size(); element++) {
            Contour contour = contours.get(element);
            for (Panel panel : panelsOf(contour)) {
                panels.add(panel);
                controls.add(panel.from.towards(panel.to, 0.5));
            }
            controls.add(behind(contour));
            while (owners.size() < controls.size()) {
                owners.add(element);
            }
        }
        // The unknowns are the panels' vorticities, and then the stream function on each element.
        double[][] matrix = new double[controls.size()][controls.size()];
        double[] stream = new double[controls.size()];
        for (int row = 0; row < matrix.length; row++) {
            for (int panel = 0; panel < panels.size(); panel++) {
                matrix[row][panel] = panels.get(panel).streamFunction(controls.get(row), unit);
            }
            matrix[row][panels.size() + owners.get(row)] = -1;
            stream[row] = -controls.get(row).minus(assembly.centre()).y() / unit;
        }
        vorticity = new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(stream, false))
                .toArray();
    }

    /** As a share of the free stream's speed. */
    Vector3 velocity(Vector3 point) {
        Vector3 velocity = new Vector3(1, 0, 0);
        for (int panel = 0; panel < panels.size(); panel++) {
            velocity = velocity.plus(panels.get(panel).velocity(point).times(vorticity[panel]));
        }
        return velocity;
    }

    private static Vector3 behind(Contour contour) {
        Vector3 edge =
                contour.tail().map(Tail::middle).orElse(contour.pieces().get(0).at(0));
        Vector3 direction = contour.tail().map(Tail::direction).orElse(new Vector3(1, 0, 0));
        return edge.plus(direction.times(1e-3 * contour.chord() + contour.base()));
    }

    /** Panels are short at corners and, on a piece that rounds the nose, in its middle. */
    private static List<Panel> panelsOf(Contour contour) {
        List<Panel> panels = new ArrayList<>();
        for (Curve piece : contour.pieces()) {
            int count = 2 * (int) Math.ceil(PANELS_PER_CHORD * piece.length() / contour.chord() / 2);
            int waves = piece.length() > 1.8 * contour.chord() ? 2 : 1;
            Vector3 from = piece.at(0);
            for (int k = 1; k <= count; k++) {
                double phase = 2 * Math.PI * waves * k / count;
                Vector3 to = piece.at(piece.length() * (phase - 0.85 * Math.sin(phase)) / (2 * Math.PI * waves));
                panels.add(new Panel(from, to));
                from = to;
            }
        }
        return panels;
    }

    /** A straight sheet of vortices, whose stream function is the integral of ln r along it. */
    private record Panel(Vector3 from, Vector3 to) {
        double streamFunction(Vector3 point, double unit) {
            Vector3 along = to.minus(from).unit();
            Vector3 first = point.minus(from).times(1 / unit);
            Vector3 second = point.minus(to).times(1 / unit);
            return first.dot(along) * (Math.log(first.length()) - 1)
                    - second.dot(along) * (Math.log(second.length()) - 1)
                    + along.cross(first).z() * subtended(point);
        }

        Vector3 velocity(Vector3 point) {
            Vector3 along = to.minus(from).unit();
            double logarithm = Math.log(Plane.distance(point, from) / Plane.distance(point, to));
            return along.times(subtended(point)).plus(along.turnedRight().times(logarithm));
        }

        private double subtended(Vector3 point) {
            return Plane.angle(point.minus(from), point.minus(to));
        }
    }
}
