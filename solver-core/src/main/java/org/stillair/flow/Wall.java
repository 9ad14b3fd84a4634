package org.stillair.flow;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VISCOSITY;

import java.util.Arrays;
import org.stillair.graph.Graph;
import org.stillair.physics.Point;
import org.stillair.physics.Stream;
import org.stillair.physics.Vectors;
import org.stillair.results.Coefficients;
import org.stillair.results.WallValues;
import org.stillair.setup.Frame;
import org.stillair.setup.Reference;
import org.stillair.volumes.ControlVolumes;

/** The loads on the part of one wall that a rank owns. */
final class Wall {
    /** The free stream's, in the solver's units. */
    private static final double DYNAMIC_PRESSURE = 0.5;

    private final Domain domain;
    private final int place;
    private final ControlVolumes.Patch patch;
    private final PointValues field;
    private final Stream stream;
    private final Reference reference;

    /** The volume behind each owned face. */
    private final int[] volumes;

    Wall(Domain domain, int place, PointValues field, Stream stream, Reference reference) {
        this.domain = domain;
        this.place = place;
        this.field = field;
        this.stream = stream;
        this.reference = reference;
        patch = domain.volumes().patches().get(place);
        volumes = Arrays.stream(patch.volumes())
                .filter(volume -> volume < domain.part().owned())
                .toArray();
    }

    String name() {
        return patch.name();
    }

    Coefficients coefficients() {
        Frame frame = stream.frame();
        double perForce = 1 / (DYNAMIC_PRESSURE * reference.area());
        Coefficients sum = Coefficients.ZERO;
        for (int face = 0; face < volumes.length; face++) {
            int volume = volumes[face];
            double[] area = Vectors.scaled(perForce, Vectors.at(patch.areas(), 3 * face));
            double[] pressure = Vectors.scaled(value(volume, PRESSURE), area);
            double[] friction = friction(volume, area);
            double[] force = Vectors.plus(pressure, 1, friction);
            double[] arm =
                    Vectors.plus(Vectors.at(domain.volumes().centers(), 3 * volume), -1, reference.momentCenter());
            sum = sum.plus(new Coefficients(
                    Vectors.dot(force, frame.lift()),
                    Vectors.dot(pressure, frame.stream()),
                    Vectors.dot(friction, frame.stream()),
                    Vectors.dot(Vectors.cross(arm, force), frame.pitch()) / reference.length()));
        }
        return sum;
    }

    /** A point on a crease has a face on each side, and gets their mean by area. */
    WallValues values() {
        int[] points = Arrays.stream(volumes).distinct().toArray();
        double[] cp = new double[points.length];
        double[] cf = new double[3 * points.length];
        double[] yPlus = new double[points.length];
        int face = 0;
        for (int point = 0; point < points.length; point++) {
            int volume = points[point];
            double[] force = new double[3];
            double area = 0;
            double height = Double.POSITIVE_INFINITY;
            for (; face < volumes.length && volumes[face] == volume; face++) {
                double[] vector = Vectors.at(patch.areas(), 3 * face);
                force = Vectors.plus(force, 1, friction(volume, vector));
                area += Vectors.length(vector);
                height = Math.min(height, firstHeight(volume, vector));
            }
            cp[point] = value(volume, PRESSURE) / DYNAMIC_PRESSURE;
            System.arraycopy(Vectors.scaled(1 / (DYNAMIC_PRESSURE * area), force), 0, cf, 3 * point, 3);
            double viscosity = value(volume, VISCOSITY);
            yPlus[point] = viscosity > 0
                    ? height * Math.sqrt(value(volume, DENSITY) * Vectors.length(force) / area) / viscosity
                    : 0;
        }
        return new WallValues(place, points, cp, cf, yPlus);
    }

    /** The viscous force on a face. Where there is no slip it is along the wall: μ times area × vorticity. */
    private double[] friction(int volume, double[] area) {
        double[] vorticity = {field.vorticity(volume, 0), field.vorticity(volume, 1), field.vorticity(volume, 2)};
        return Vectors.scaled(value(volume, VISCOSITY), Vectors.cross(area, vorticity));
    }

    /** The height above a face of the neighbour that stands most nearly over it. */
    private double firstHeight(int volume, double[] area) {
        Graph graph = domain.graph();
        double[] inward = Vectors.scaled(-1 / Vectors.length(area), area);
        double steepest = 0;
        double height = 0;
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            double[] edge = Vectors.between(domain.volumes().centers(), volume, graph.neighbours()[k]);
            double rise = Vectors.dot(edge, inward);
            if (rise > steepest * Vectors.length(edge)) {
                steepest = rise / Vectors.length(edge);
                height = rise;
            }
        }
        return height;
    }

    private double value(int volume, int value) {
        return field.points()[volume * Point.WIDTH + value];
    }
}
