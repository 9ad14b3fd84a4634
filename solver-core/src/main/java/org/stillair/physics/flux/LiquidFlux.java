package org.stillair.physics.flux;

import static org.stillair.physics.Point.MASS;
import static org.stillair.physics.Point.MOMENTUM;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Liquid;

/**
 * The flux of the artificially compressible equations, ½(f_L + f_R) − ½D·Δq, with continuity divided by β so that its
 * flux is the mass's. The waves have the speeds Θ and Θ ± c, where Θ is the normal velocity and c² = Θ² + β.
 *
 * @param share how much of D is applied
 */
record LiquidFlux(Liquid liquid, Dissipation dissipation, double share) implements Flux {
    /** What D is. */
    enum Dissipation {
        NONE,
        /** The fastest wave's speed, as in Rusanov's flux. */
        SCALAR,
        /**
         * |A| at the mean of the two states, which is Roe's average here: the flux-difference splitting of Anderson, Rausch
         * and Bonhaus (1996). Their eigenvectors are multiplied out, which leaves a form that needs no tangents.
         */
        MATRIX
    }

    @Override
    public void add(FaceShapes shapes, FaceBatch batch) {
        for (int f = 0; f < shapes.count(); f++) {
            add(shapes, batch.left, batch.right, batch.leaving, f);
        }
    }

    private void add(FaceShapes shapes, double[][] left, double[][] right, double[][] flux, int f) {
        double unL = 0;
        double unR = 0;
        double speedSquared = 0;
        for (int d = 0; d < 3; d++) {
            double u = 0.5 * (left[VELOCITY + d][f] + right[VELOCITY + d][f]);
            unL += left[VELOCITY + d][f] * shapes.normal()[d][f];
            unR += right[VELOCITY + d][f] * shapes.normal()[d][f];
            speedSquared += u * u;
        }
        double un = 0.5 * (unL + unR);
        double jumpUn = unR - unL;
        double jumpP = right[PRESSURE][f] - left[PRESSURE][f];

        // D·Δq is soundMass in continuity, and shear·Δu + carried·u + soundPressure·n in momentum.
        double shear = 0;
        double soundMass = 0;
        double carried = 0;
        double soundPressure = 0;
        if (dissipation == Dissipation.SCALAR) {
            double sound = liquid.sound(un);
            shear = EntropyFix.UPWIND.ofSound(un, sound) + sound;
            soundMass = shear * jumpP / liquid.beta();
        } else if (dissipation == Dissipation.MATRIX) {
            double sound = liquid.sound(un);
            double perSound = 1 / sound;
            shear = EntropyFix.UPWIND.ofShear(un, speedSquared);
            soundMass = (jumpP + un * jumpUn) * perSound;
            carried = soundMass + (un * jumpUn - shear * soundMass) * perSound;
            soundPressure = (sound - shear) * jumpUn + un * (soundMass - carried);
        }

        double half = 0.5 * shapes.area()[f];
        double massL = unL + share * (shear - 0.5 * carried);
        double massR = unR - share * (shear + 0.5 * carried);
        double pressure = left[PRESSURE][f] + right[PRESSURE][f] - share * soundPressure;
        flux[MASS][f] += half * (unL + unR - share * soundMass);
        for (int d = 0; d < 3; d++) {
            flux[MOMENTUM + d][f] += half
                    * (massL * left[VELOCITY + d][f]
                            + massR * right[VELOCITY + d][f]
                            + pressure * shapes.normal()[d][f]);
        }
    }
}
