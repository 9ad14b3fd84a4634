package org.stillair.flow.stepping;

import java.util.Arrays;
import org.stillair.flow.field.Conservation.Time;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.terms.Inertia;
import org.stillair.linear.BlockMatrix;
import org.stillair.physics.Point;
import org.stillair.steady.Marching.LocalPreconditioner;
import org.stillair.volumes.ControlVolumes;

/** The time term of an explicit step: half the sum over a volume's faces of area times wave speed, preconditioned. */
public final class ExplicitInertia {
    /**
     * Van Leer, Lee and Roe's matrix is singular at rest and at the speed of sound. It takes M as at least the stream's,
     * and β as at least this.
     */
    private static final double LEAST_BETA = 0.8;

    private final Domain domain;
    private final Fluid fluid;
    private final FlowField field;
    private final Inertia inertia;
    private final int size;
    private final double[] along = new double[3];

    public ExplicitInertia(Domain domain, Fluid fluid, FlowField field, Inertia inertia) {
        this.domain = domain;
        this.fluid = fluid;
        this.field = field;
        this.inertia = inertia;
        size = fluid.unknowns().count();
    }

    public void assemble(LocalPreconditioner preconditioner, BlockMatrix matrix) {
        Time time = preconditioner == LocalPreconditioner.WEISS_SMITH ? Time.PRECONDITIONED : Time.PSEUDO;
        boolean streamwise = preconditioner == LocalPreconditioner.VAN_LEER_LEE_ROE;
        double[] rates = new double[domain.volumes().count()];
        ControlVolumes.Faces faces = domain.volumes().faces();
        for (int face = 0; face < faces.count(); face++) {
            rates[faces.left()[face]] += rate(faces.left()[face], faces.areas(), face, time, streamwise);
            rates[faces.right()[face]] += rate(faces.right()[face], faces.areas(), face, time, streamwise);
        }
        for (ControlVolumes.Patch patch : domain.volumes().patches()) {
            for (int face = 0; face < patch.count(); face++) {
                rates[patch.volumes()[face]] += rate(patch.volumes()[face], patch.areas(), face, time, streamwise);
            }
        }
        Arrays.fill(matrix.values(), 0);
        for (int volume = 0; volume < domain.part().owned(); volume++) {
            inertia.add(volume, rates[volume], time, matrix);
            if (streamwise) {
                precondition(volume, matrix.values(), matrix.rowOffset(volume));
            }
        }
    }

    /** With van Leer, Lee and Roe's matrix no wave is faster than the flow, at the Mach number that the matrix takes. */
    private double rate(int volume, double[] areas, int face, Time time, boolean streamwise) {
        int at = volume * Point.WIDTH;
        double through = 0;
        double areaSquared = 0;
        for (int d = 0; d < 3; d++) {
            through += field.points()[at + Point.VELOCITY + d] * areas[3 * face + d];
            areaSquared += areas[3 * face + d] * areas[3 * face + d];
        }
        if (streamwise) {
            return 0.5 * mach(at) * sound(at) * Math.sqrt(areaSquared);
        }
        return 0.5
                * (Math.abs(through) + fluid.conservation().sound(field.points(), at, time) * Math.sqrt(areaSquared));
    }

    /**
     * Multiplies a block from the right by the inverse of the matrix of van Leer, Lee and Roe (1991), which acts on dp/ρc,
     * the velocity along the stream and across it, and entropy.
     */
    private void precondition(int volume, float[] values, int block) {
        int at = volume * Point.WIDTH;
        double sound = sound(at);
        double impedance = field.points()[at + Point.DENSITY] * sound;
        double mach = mach(at);
        double betaSquared = Math.max(LEAST_BETA * LEAST_BETA, Math.abs(1 - mach * mach));
        double tau = Math.sqrt(betaSquared) / Math.max(1, mach);
        double speed = speed(at);
        // The direction fades out with the speed, where it would turn abruptly round a stagnation point.
        for (int d = 0; d < 3; d++) {
            along[d] = field.points()[at + Point.VELOCITY + d] / Math.max(speed, mach * sound);
        }
        int dimension = fluid.unknowns().dimension();
        for (int row = 0; row < fluid.unknowns().meanFlow(); row++) {
            int byPressure = block + Point.PRESSURE * size + row;
            int byVelocity = block + Point.VELOCITY * size + row;
            double byDensity = values[block + Point.DENSITY * size + row] / (sound * sound);
            double isentropic = values[byPressure] + byDensity;
            double streamwise = 0;
            for (int d = 0; d < dimension; d++) {
                streamwise += along[d] * values[byVelocity + d * size];
            }
            values[byPressure] = (float) (isentropic * (1 + betaSquared / tau) / (mach * mach)
                    + streamwise / (mach * impedance)
                    - byDensity);
            for (int d = 0; d < dimension; d++) {
                double own = values[byVelocity + d * size];
                values[byVelocity + d * size] =
                        (float) (own / tau + along[d] * (streamwise * (1 - 1 / tau) + isentropic * impedance / mach));
            }
        }
    }

    private double mach(int at) {
        return Math.max(speed(at) / sound(at), Math.min(1, fluid.gas().mach()));
    }

    private double speed(int at) {
        return Math.sqrt(Point.speedSquared(field.points(), at));
    }

    private double sound(int at) {
        return fluid.conservation().sound(field.points(), at, Time.PSEUDO);
    }
}
