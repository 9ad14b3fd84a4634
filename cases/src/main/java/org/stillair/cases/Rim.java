package org.stillair.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.stillair.mesh.Vector3;

/**
 * Roots the columns of one element: clockwise round its wall, then down the upper side of its wake and back up the
 * lower. Behind a blunt edge the two sides start apart, and close in on the dead water, which is filled here.
 */
final class Rim {
    /** The most that a wall's first cell is high, as a share of its width. */
    private static final double FLATNESS = 0.4;

    /** The slope at which a wake's finest layers give way. */
    private static final double SPREAD = 0.03;

    /** How many of those may end from one column to the next. */
    private static final double ENDINGS = 1.5;

    /** No layer ends this near a trailing edge: a thin triangle that touches the wall there makes the solver stumble. */
    private static final int WHOLE_COLUMNS = 2;

    private final Draft draft;
    private final Stations stations;
    private final double wallScale;
    private final double growth;

    /** Layers grow by the factor {@code growth} once they are further than {@code wallScale} from a wall. */
    Rim(Draft draft, Stations stations, double wallScale, double growth) {
        this.draft = draft;
        this.stations = stations;
        this.wallScale = wallScale;
        this.growth = growth;
    }

    /** The closed loop of an element's columns. Its wall's faces go to {@code wall}. */
    List<Column> round(Contour contour, Optional<Curve> wake, Draft.Boundary wall) {
        boolean open = wake.isPresent() && contour.base().length() > 0;
        List<Curve> pieces = contour.pieces();
        List<Node> nodes = new ArrayList<>();
        stations.on(pieces.subList(0, pieces.size() - (open ? 1 : 0))).forEach(at -> nodes.add(Node.in(draft, at)));
        nodes.add(open ? Node.in(draft, Plane.round(pieces, -1).at(0)) : nodes.get(0));
        wall.addLine(0, nodes.size() - 1, k -> nodes.get(k).id());
        List<Column> loop = new ArrayList<>();
        for (Node node : nodes.subList(0, nodes.size() - (wake.isPresent() ? 0 : 1))) {
            loop.add(new Column(node, scaleAt(node.at()), growth, 0));
        }
        wake.ifPresent(path -> loop.addAll(wake(path, Plane.round(nodes, -1), nodes.get(0), wall)));
        return loop;
    }

    private double scaleAt(Vector3 point) {
        return Math.min(wallScale, FLATNESS * stations.nominal(point) / (Layers.GROWTH - 1));
    }

    private List<Column> wake(Curve path, Node upper, Node lower, Draft.Boundary wall) {
        double[] along = stations.along(path);
        double scale = scaleAt(path.at(0));
        Vector3 half = upper.at().minus(lower.at()).times(0.5);
        int inner = upper.equals(lower) ? 0 : Math.max(1, (int) Math.round(layersIn(half.length(), scale)));
        double[] skipped = skipped(along, scale, inner);
        List<Node> middle = new ArrayList<>();
        for (int k = 0; k < along.length; k++) {
            middle.add(k == 0 && inner == 0 ? upper : Node.in(draft, path.at(along[k])));
        }
        List<Column> loop = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            List<Column> outer = new ArrayList<>();
            Column previous = null;
            for (int k = 0; k < along.length; k++) {
                double turn = Plane.turn(path.tangent(0).times(-1), Vector3.ZERO, path.tangent(along[k]));
                Vector3 offset = Plane.turned(half.times(side), turn);
                Optional<Node> corner = k == 0 ? Optional.of(side > 0 ? upper : lower) : Optional.empty();
                Column core = deadWater(middle.get(k), offset, corner, skipped[k], inner);
                if (previous == null) {
                    wall.addLine(0, inner, layer -> core.node(layer).id());
                } else {
                    previous.join(core, draft);
                    outer.add(new Column(core.node(0), scale, growth, skipped[k]));
                }
                previous = core;
            }
            if (side < 0) {
                outer.remove(outer.size() - 1);
                Collections.reverse(outer);
            }
            loop.addAll(outer);
        }
        return loop;
    }

    /** The nodes from the dead water's edge in to the wake's middle, spaced as those outside it are. */
    private Column deadWater(Node middle, Vector3 offset, Optional<Node> corner, double skipped, int layers) {
        if (Math.round(skipped) >= layers) {
            return new Column(middle, 0, growth, skipped);
        }
        double whole = Math.pow(growth, layers) - 1;
        double width = (whole + 1 - Math.pow(growth, skipped)) / whole;
        Node edge = corner.orElseGet(() -> Node.in(draft, middle.at().plus(offset.times(width))));
        Column column = new Column(edge, 1 / whole, growth, skipped);
        while (column.top() < layers - 1) {
            column.add(Node.in(draft, middle.at().plus(offset.times(width - column.height(column.top() + 1)))));
        }
        column.add(middle);
        return column;
    }

    /** How many layers have ended by each station. At the last, cells are no longer thin, and the dead water is gone. */
    private double[] skipped(double[] along, double scale, int inner) {
        int last = along.length - 1;
        double thick = Math.log(FLATNESS * (along[last] - along[last - 1]) / (scale * (growth - 1))) / Math.log(growth);
        double all = Math.max(inner, thick);
        int whole = Math.min(WHOLE_COLUMNS, last - 1);
        double closing = Math.max(1, all / (last - whole));
        double[] skipped = new double[along.length];
        for (int k = whole + 1; k <= last; k++) {
            double spread = Math.min(ENDINGS * (k - whole), layersIn(SPREAD * along[k], scale));
            skipped[k] = Math.max(spread, all - closing * (last - k));
        }
        return skipped;
    }

    private double layersIn(double thickness, double scale) {
        return Math.log1p(thickness / scale) / Math.log(growth);
    }
}
