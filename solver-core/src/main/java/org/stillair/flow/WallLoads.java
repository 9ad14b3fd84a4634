package org.stillair.flow;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VISCOSITY;

import java.util.Arrays;
import java.util.List;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.PointValues;
import org.stillair.flow.walls.ForcingStencil;
import org.stillair.flow.walls.RubbingFace;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.physics.boundary.FreeStream;
import org.stillair.results.Coefficients;
import org.stillair.results.WallValues;
import org.stillair.setup.Frame;
import org.stillair.setup.Reference;
import org.stillair.volumes.ControlVolumes;

/** The loads on the part of one wall that a rank owns. */
final class WallLoads {
    /** The free stream's, in the solver's units. */
    private static final double DYNAMIC_PRESSURE = 0.5;

    private final Domain domain;
    private final int place;
    private final ControlVolumes.Patch patch;
    private final PointValues field;
    private final FreeStream stream;
    private final Reference reference;

    /** The volume behind each owned face. */
    private final int[] volumes;

    /** The faces, in order, if their stress is a flux; none where the wall holds the velocity, or has no friction. */
    private final List<RubbingFace> rubbing;

    WallLoads(
            Domain domain,
            int place,
            PointValues field,
            List<RubbingFace> rubbing,
            FreeStream stream,
            Reference reference) {
        this.domain = domain;
        this.place = place;
        this.field = field;
        this.rubbing = rubbing.stream().filter(face -> face.patch() == place).toList();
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
            double[] area = Vectors.scaled(perForce, Vectors.at(patch.areas(), 3 * face));
            double[] pressure = Vectors.scaled(pressure(face), area);
            double[] friction = friction(face, area);
            double[] force = Vectors.plus(pressure, 1, friction);
            double[] arm = Vectors.plus(domain.volumes().position(place, face), -1, reference.momentCenter());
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
            double excess = 0;
            double height = Double.POSITIVE_INFINITY;
            for (; face < volumes.length && volumes[face] == volume; face++) {
                double[] vector = Vectors.at(patch.areas(), 3 * face);
                force = Vectors.plus(force, 1, friction(face, vector));
                area += Vectors.length(vector);
                excess += Vectors.length(vector) * (pressure(face) - value(volume, PRESSURE));
                height = Math.min(
                        height,
                        rubbing.isEmpty()
                                ? ForcingStencil.above(domain, volume, vector).height()
                                : rubbing.get(face).stencil().height());
            }
            cp[point] = (value(volume, PRESSURE) + excess / area) / DYNAMIC_PRESSURE;
            System.arraycopy(Vectors.scaled(1 / (DYNAMIC_PRESSURE * area), force), 0, cf, 3 * point, 3);
            double viscosity = value(volume, VISCOSITY);
            yPlus[point] = viscosity > 0
                    ? height * Math.sqrt(value(volume, DENSITY) * Vectors.length(force) / area) / viscosity
                    : 0;
        }
        return new WallValues(place, points, cp, cf, yPlus);
    }

    private double pressure(int face) {
        double[] center = Vectors.at(domain.volumes().centers(), 3 * volumes[face]);
        return field.pressure(volumes[face], Vectors.plus(domain.volumes().position(place, face), -1, center));
    }

    /** The viscous force on a face. Where there is no slip it is along the wall: μ times area × vorticity. */
    private double[] friction(int face, double[] area) {
        if (!rubbing.isEmpty()) {
            return Vectors.scaled(Vectors.length(area), rubbing.get(face).stress());
        }
        int volume = volumes[face];
        double[] vorticity = {field.vorticity(volume, 0), field.vorticity(volume, 1), field.vorticity(volume, 2)};
        return Vectors.scaled(value(volume, VISCOSITY), Vectors.cross(area, vorticity));
    }

    private double value(int volume, int value) {
        return field.points()[volume * Point.WIDTH + value];
    }
}
