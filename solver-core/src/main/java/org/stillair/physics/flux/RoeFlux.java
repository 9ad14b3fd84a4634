package org.stillair.physics.flux;

import static org.stillair.physics.Gas.GAMMA;
import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.ENERGY;
import static org.stillair.physics.Point.MASS;
import static org.stillair.physics.Point.MOMENTUM;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Gas;
import org.stillair.simd.Kernels;

/**
 * Roe's flux (1981), with the dissipation in the form of Weiss and Smith (1995), which is Roe's own where sound is not
 * slowed. With a wider {@link EntropyFix} it is the matrix dissipation of the JST scheme.
 */
final class RoeFlux implements Flux {
    private final double ambient;
    private final double slowing;
    private final EntropyFix fix;
    private final double dissipation;

    RoeFlux(Gas gas, EntropyFix fix, double dissipation) {
        this.dissipation = dissipation;
        this.fix = fix;
        ambient = gas.ambientPressure();
        slowing = gas.slowing();
    }

    /** This flux or its vector twin. */
    static Flux of(Gas gas, EntropyFix fix, Kernels kernels) {
        return of(gas, fix, 1, kernels);
    }

    /** The same with only a share of its dissipation. */
    static Flux of(Gas gas, EntropyFix fix, double dissipation, Kernels kernels) {
        return kernels.choose(() -> new VectorRoeFlux(gas, fix, dissipation), () -> new RoeFlux(gas, fix, dissipation));
    }

    @Override
    public void add(FaceShapes shapes, FaceBatch batch) {
        for (int f = 0; f < shapes.count(); f++) {
            add(shapes, batch.left, batch.right, batch.leaving, f);
        }
    }

    private void add(FaceShapes shapes, double[][] left, double[][] right, double[][] flux, int f) {
        double rhoL = left[DENSITY][f];
        double rhoR = right[DENSITY][f];
        double pL = left[PRESSURE][f];
        double pR = right[PRESSURE][f];
        double rho = Math.sqrt(rhoL * rhoR);
        double share = rho / (rhoL + rho);

        double unL = 0;
        double unR = 0;
        double hL = GAMMA / (GAMMA - 1) * (pL + ambient) / rhoL;
        double hR = GAMMA / (GAMMA - 1) * (pR + ambient) / rhoR;
        double speedSquared = 0;
        for (int d = 0; d < 3; d++) {
            double uL = left[VELOCITY + d][f];
            double uR = right[VELOCITY + d][f];
            double u = uL + share * (uR - uL);
            unL += uL * shapes.normal()[d][f];
            unR += uR * shapes.normal()[d][f];
            hL += 0.5 * uL * uL;
            hR += 0.5 * uR * uR;
            speedSquared += u * u;
        }
        double h = hL + share * (hR - hL);
        double un = unL + share * (unR - unL);

        double slowedSquared = slowing * (GAMMA - 1) * (h - 0.5 * speedSquared);
        double lag = 0.5 * (1 - slowing) * un;
        double sound = Math.sqrt(lag * lag + slowedSquared);
        double forward = dissipation * fix.ofSound(un - lag + sound, sound);
        double backward = dissipation * fix.ofSound(un - lag - sound, sound);
        double convective = dissipation * fix.ofShear(un, speedSquared);
        double mean = 0.5 * (forward + backward);
        double skew = 0.5 * (forward - backward) / sound;

        double jumpUn = rho * (unR - unL);
        double jumpP = pR - pL;
        double soundMass = skew * jumpUn + (mean - slowing * convective - lag * skew) * jumpP / slowedSquared;
        double soundPressure = skew * jumpP + (mean - convective + lag * skew) * jumpUn;

        double half = 0.5 * shapes.area()[f];
        double massL = rhoL * (unL + convective);
        double massR = rhoR * (unR - convective);
        flux[MASS][f] += half * (massL + massR - soundMass);
        flux[ENERGY][f] += half * (massL * hL + massR * hR - soundMass * h + convective * jumpP - soundPressure * un);
        for (int d = 0; d < 3; d++) {
            double uL = left[VELOCITY + d][f];
            double uR = right[VELOCITY + d][f];
            double carried = massL * uL + massR * uR - soundMass * (uL + share * (uR - uL));
            flux[MOMENTUM + d][f] += half * (carried + (pL + pR - soundPressure) * shapes.normal()[d][f]);
        }
    }
}
