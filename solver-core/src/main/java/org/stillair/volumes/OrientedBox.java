package org.stillair.volumes;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.stillair.mesh.Vector3;

/**
 * A box round some facets, turned to lie along them. A box along the axes would stand off a slanted wall by as much as
 * it is long, and from far away a great many such boxes would all seem to be nearest.
 */
final class OrientedBox {
    /** Three unit vectors at right angles, one after another. */
    private final double[] axes = new double[9];

    private final double[] low = new double[3];
    private final double[] high = new double[3];

    OrientedBox(List<Facet> facets) {
        Facet middle = facets.get(facets.size() / 2);
        Vector3 along = unit(middle.longestEdge(), new Vector3(1, 0, 0));
        Vector3 anyNormal =
                unit(along.cross(Math.abs(along.x()) < 0.5 ? new Vector3(1, 0, 0) : new Vector3(0, 1, 0)), along);
        Vector3 widest = new Vector3(0, 0, 0);
        for (Facet facet : facets) {
            Vector3 sideways = along.cross(facet.b().plus(facet.c()).times(0.5).minus(middle.a()));
            widest = sideways.dot(sideways) > widest.dot(widest) ? sideways : widest;
        }
        // Crossed again, because round-off may be all that there is to the widest offset.
        Vector3 across = unit(widest.cross(along), anyNormal);
        fit(0, along, facets);
        fit(1, across, facets);
        fit(2, along.cross(across), facets);
    }

    /** The direction in which the facets' centres are spread most. */
    Vector3 spread(List<Facet> facets) {
        Vector3 best = Vector3.at(axes, 0);
        double widest = -1;
        for (int axis = 0; axis < 3; axis++) {
            Vector3 direction = Vector3.at(axes, axis);
            DoubleSummaryStatistics places =
                    facets.stream().mapToDouble(facet -> facet.place(direction)).summaryStatistics();
            if (places.getMax() - places.getMin() > widest) {
                widest = places.getMax() - places.getMin();
                best = direction;
            }
        }
        return best;
    }

    double squaredDistance(Vector3 point) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double place = point.x() * axes[3 * axis] + point.y() * axes[3 * axis + 1] + point.z() * axes[3 * axis + 2];
            double below = low[axis] - place;
            double above = place - high[axis];
            // Twice the positive part of each, without a branch.
            double gap = below + Math.abs(below) + (above + Math.abs(above));
            sum += gap * gap;
        }
        return sum / 4;
    }

    private void fit(int axis, Vector3 direction, List<Facet> facets) {
        for (int d = 0; d < 3; d++) {
            axes[3 * axis + d] = direction.component(d);
        }
        low[axis] = Double.POSITIVE_INFINITY;
        high[axis] = Double.NEGATIVE_INFINITY;
        for (Facet facet : facets) {
            low[axis] = Math.min(low[axis], facet.low(direction));
            high[axis] = Math.max(high[axis], facet.high(direction));
        }
    }

    private static Vector3 unit(Vector3 vector, Vector3 otherwise) {
        double squared = vector.dot(vector);
        return squared > 0 ? vector.times(1 / Math.sqrt(squared)) : otherwise;
    }
}
