package org.stillair.cases.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stillair.cases.Draft;
import org.stillair.cases.shape.Contour;
import org.stillair.cases.shape.Curve;
import org.stillair.cases.shape.Plane;
import org.stillair.mesh.Vector3;

/**
 * Roots the columns of one element: clockwise round its wall, then down the upper side of its wake and back up the
 * lower. The layers go right round a blunt base, and its wake is a loop of its own: thin cells that ran on from the base
 * would leave its eddies unresolved, and cost several times the Krylov steps.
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

    /** The closed loops of an element's columns. Its wall's faces go to {@code wall}. */
    List<List<Column>> round(Contour contour, Optional<Curve> wake, Draft.Boundary wall) {
        List<Column> loop = new ArrayList<>();
        for (Vector3 point : stations.on(contour.pieces())) {
            loop.add(new Column(Node.in(draft, point), scaleAt(point), growth, 0));
        }
        wall.addLine(0, loop.size(), k -> Plane.round(loop, k).tip().id());
        if (wake.isEmpty()) {
            return List.of(loop);
        }
        Vector3 start = wake.get().at(0);
        if (contour.base() > 0) {
            // Its first cells are not thin. It skips the layers that are, and so waits until the walls have had theirs.
            int thin = (int) Math.round(Math.log(thickest(start) / scaleAt(start)) / Math.log(growth));
            return List.of(loop, along(wake.get(), Node.in(draft, start), thin));
        }
        loop.addAll(along(wake.get(), loop.get(0).tip(), 0));
        return List.of(loop);
    }

    private double scaleAt(Vector3 point) {
        return Math.min(wallScale, thickest(point));
    }

    private double thickest(Vector3 point) {
        return FLATNESS * stations.nominal(point) / (Layers.GROWTH - 1);
    }

    /** The columns from a wake's first node down its upper side, and back up its lower side to the second. */
    private List<Column> along(Curve wake, Node start, int skippedAtStart) {
        double scale = scaleAt(start.at());
        double[] along = stations.along(wake);
        double[] skipped = Arrays.stream(skipped(along, scale * Math.pow(growth, skippedAtStart)))
                .map(more -> skippedAtStart + more)
                .toArray();
        List<Column> loop = new ArrayList<>();
        for (int k = 0; k < along.length; k++) {
            loop.add(new Column(k == 0 ? start : Node.in(draft, wake.at(along[k])), scale, growth, skipped[k]));
        }
        for (int k = along.length - 2; k > 0; k--) {
            loop.add(new Column(loop.get(k).tip(), scale, growth, skipped[k]));
        }
        return loop;
    }

    /** How many layers have ended by each station. At the last, cells are no longer thin. */
    private double[] skipped(double[] along, double scale) {
        int last = along.length - 1;
        double thick = Math.log(FLATNESS * (along[last] - along[last - 1]) / (scale * (growth - 1))) / Math.log(growth);
        double all = Math.max(0, thick);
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
