package org.stillair.potential;

import java.util.BitSet;
import org.stillair.volumes.ControlVolumes;

/**
 * The mass that crosses one face after another, and its derivatives.
 *
 * <p>The velocity at a face is the mean of the two sides', corrected to fit the rise of the potential along the edge.
 * In supersonic flow the density is biased upwind: ρ̃ = ρ + B(ρ) − B(ρᵤ), where ρᵤ is that of an edge's length upstream,
 * and B grows with the square of the density's fall below a cut-off. To first order that is ρ − μ·(ρ − ρᵤ) with a switch
 * μ = −B′, but as a difference it stays smooth through sonic lines and shocks, and admits no expansion shock.
 */
final class FaceFlux {
    /** The switch over the density's relative fall. Stability needs μ ≥ 1 − 1/M², which this gives from two up. */
    private static final double SWITCH_SLOPE = 2.2;

    /** The most that smearing multiplies the switch by. */
    private static final double MOST_SMEARING = 20;

    /** Air this slow is incompressible. */
    private static final Isentrope STILL = new Isentrope(1e-6);

    /** The least share of its incompressible conductance that a face keeps in the approximate Jacobian. */
    private static final double LEAST_CONDUCTANCE = 0.1;

    private final Isentrope air;
    private final Velocities field;
    private final int[] lefts;
    private final int[] rights;
    private final double[] areas;
    private final double[] centers;
    private final double[] potential;
    private final double[] velocities;
    private final double[] jumps;

    /** For each face: the flow through it for a unit rise of the potential, and one over its edge's squared length. */
    private final double[] metrics;

    private final double stiffness;

    // Of the easing in force.
    private Isentrope gas;
    private double cutOffSpeedSquared;
    private double cutOffDensity;
    private double width;

    // Of the face in hand.
    private double ex;
    private double ey;
    private double ez;
    private double meanRise;
    private double rise;
    private double flow;
    private double speedSquared;
    private double upstreamSpeedSquared;
    private double density;

    /** {@code carried} are the volumes that have a potential. */
    FaceFlux(Velocities field, Isentrope air, BitSet carried) {
        this.field = field;
        this.air = air;
        ControlVolumes volumes = field.terrain().volumes();
        lefts = volumes.faces().left();
        rights = volumes.faces().right();
        areas = GalerkinAreas.of(field.terrain(), carried);
        centers = volumes.centers();
        potential = field.potential();
        velocities = field.values();
        jumps = field.wake().jumps();
        metrics = new double[2 * lefts.length];
        for (int face = 0; face < lefts.length; face++) {
            setEdge(3 * lefts[face], 3 * rights[face]);
            double lengthSquared = ex * ex + ey * ey + ez * ez;
            double areaSquared = Velocities.squared(areas, face);
            double along = alongEdge(areas, 3 * face);
            // A skewed face takes more than its share along the edge, which damps what the mean velocity cannot see.
            double skew = areaSquared > 0
                    ? (areaSquared * lengthSquared - along * along) / Math.sqrt(areaSquared * lengthSquared)
                    : 0;
            metrics[2 * face] = (along + skew) / lengthSquared;
            metrics[2 * face + 1] = 1 / lengthSquared;
        }
        stiffness = SWITCH_SLOPE / air.density(air.speedSquaredAt(1));
        gas = air;
        ease(Easing.NONE);
    }

    void ease(Easing easing) {
        gas = easing.compressible() ? air : STILL;
        width = easing.width() * field.body().length();
        cutOffSpeedSquared = gas.speedSquaredAt(easing.cutOff());
        cutOffDensity = gas.density(cutOffSpeedSquared);
    }

    private double stiffness(int face) {
        return width > 0
                ? stiffness * Math.min(MOST_SMEARING, 1 + width * Math.sqrt(metrics[2 * face + 1]))
                : stiffness;
    }

    /** The flux from a face's left to its right. */
    double through(int face) {
        int left = 3 * lefts[face];
        int right = 3 * rights[face];
        setEdge(left, right);
        double u = 0.5 * (velocities[left] + velocities[right]);
        double v = 0.5 * (velocities[left + 1] + velocities[right + 1]);
        double w = 0.5 * (velocities[left + 2] + velocities[right + 2]);
        meanRise = u * ex + v * ey + w * ez;
        rise = potential[rights[face]] - potential[lefts[face]] - jumps[face] + alongEdge(field.frame().stream(), 0);
        flow = u * areas[3 * face] + v * areas[3 * face + 1] + w * areas[3 * face + 2];
        flow += metrics[2 * face] * (rise - meanRise);
        speedSquared = u * u + v * v + w * w + (rise - meanRise) * (rise + meanRise) * metrics[2 * face + 1];
        density = gas.density(speedSquared);
        double ofLeft = 2 * Velocities.squared(velocities, lefts[face]) - speedSquared;
        double ofRight = 2 * Velocities.squared(velocities, rights[face]) - speedSquared;
        upstreamSpeedSquared = 0;
        // Most faces are subsonic whichever way they are crossed, and that way is a branch that cannot be predicted.
        if (speedSquared > cutOffSpeedSquared || ofLeft > cutOffSpeedSquared || ofRight > cutOffSpeedSquared) {
            upstreamSpeedSquared = flow > 0 ? ofLeft : ofRight;
            double here = speedSquared > cutOffSpeedSquared ? cutOffDensity - density : 0;
            double upstream = fall(upstreamSpeedSquared);
            density += 0.5 * stiffness(face) * (here * here - upstream * upstream);
        }
        return density * flow;
    }

    /**
     * Differentiates a face's flux by the velocities of its two sides.
     *
     * @return the derivative by the rise of the potential, with those velocities fixed
     */
    double differentiate(int face, double[] byLeft, double[] byRight) {
        through(face);
        double ofUpstream = stiffness(face) * fall(upstreamSpeedSquared) * gas.densitySlope(upstreamSpeedSquared);
        double ofHere = (1 - stiffness(face) * fall(speedSquared)) * gas.densitySlope(speedSquared) - ofUpstream;
        for (int d = 0; d < 3; d++) {
            double edge = centers[3 * rights[face] + d] - centers[3 * lefts[face] + d];
            double left = velocities[3 * lefts[face] + d];
            double right = velocities[3 * rights[face] + d];
            double across = 0.5 * (left + right) - meanRise * edge * metrics[2 * face + 1];
            double shared = 0.5 * density * (areas[3 * face + d] - metrics[2 * face] * edge) + flow * ofHere * across;
            byLeft[d] = shared + (flow > 0 ? 4 * flow * ofUpstream * left : 0);
            byRight[d] = shared + (flow > 0 ? 0 : 4 * flow * ofUpstream * right);
        }
        return density * metrics[2 * face] + 2 * flow * ofHere * rise * metrics[2 * face + 1];
    }

    /** The derivative of a subsonic face's flux by the rise of the potential, as if the velocity changed with that alone. */
    double conductance(int face) {
        through(face);
        double incompressible = gas.density(speedSquared) * metrics[2 * face];
        double thinning = 2 * flow * gas.densitySlope(speedSquared) * rise * metrics[2 * face + 1];
        return incompressible == 0 ? 0 : incompressible * Math.max(LEAST_CONDUCTANCE, 1 + thinning / incompressible);
    }

    /** The volume that flows through a face for a unit rise of the potential. */
    double perRise(int face) {
        return metrics[2 * face];
    }

    private double fall(double ofSpeedSquared) {
        return ofSpeedSquared > cutOffSpeedSquared ? cutOffDensity - gas.density(ofSpeedSquared) : 0;
    }

    private void setEdge(int left, int right) {
        ex = centers[right] - centers[left];
        ey = centers[right + 1] - centers[left + 1];
        ez = centers[right + 2] - centers[left + 2];
    }

    private double alongEdge(double[] vectors, int at) {
        return vectors[at] * ex + vectors[at + 1] * ey + vectors[at + 2] * ez;
    }
}
