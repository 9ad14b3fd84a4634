package org.stillair.physics.flux;

import static org.stillair.physics.Point.EDDY_VISCOSITY;
import static org.stillair.physics.Point.ENERGY;
import static org.stillair.physics.Point.MOMENTUM;
import static org.stillair.physics.Point.TEMPERATURE;
import static org.stillair.physics.Point.VELOCITY;
import static org.stillair.physics.Point.VISCOSITY;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Gas;
import org.stillair.physics.Medium;

/** Newtonian stress under Stokes's hypothesis and a gas's heat flux by Fourier's law, both raised by the eddy viscosity. */
final class ViscousFlux implements Flux {
    private final boolean hasEnergy;
    private final double laminarConduction;
    private final double eddyConduction;

    ViscousFlux(Medium medium) {
        double specificHeat = medium instanceof Gas gas ? gas.specificHeat() : 0;
        hasEnergy = specificHeat > 0;
        laminarConduction = specificHeat / Gas.PRANDTL;
        eddyConduction = specificHeat / Gas.TURBULENT_PRANDTL;
    }

    @Override
    public void add(FaceShapes shapes, FaceBatch batch) {
        double[][] left = batch.left;
        double[][] right = batch.right;
        for (int f = 0; f < shapes.count(); f++) {
            double half = 0.5 * shapes.area()[f];
            double laminar = half * (left[VISCOSITY][f] + right[VISCOSITY][f]);
            double eddy = half * (left[EDDY_VISCOSITY][f] + right[EDDY_VISCOSITY][f]);
            double stretching = 0;
            for (int d = 0; d < 3; d++) {
                stretching += (right[VELOCITY + d][f] - left[VELOCITY + d][f]) * shapes.normal()[d][f];
            }
            double work = 0;
            for (int d = 0; d < 3; d++) {
                double jump = right[VELOCITY + d][f] - left[VELOCITY + d][f] + stretching / 3 * shapes.normal()[d][f];
                double traction = (laminar + eddy) * (batch.lateralTraction[d][f] + shapes.slopePerJump()[f] * jump);
                batch.leaving[MOMENTUM + d][f] -= traction;
                work += 0.5 * traction * (left[VELOCITY + d][f] + right[VELOCITY + d][f]);
            }
            if (hasEnergy) {
                double conduction = laminarConduction * laminar + eddyConduction * eddy;
                batch.leaving[ENERGY][f] -= work + conduction * batch.slope(shapes, TEMPERATURE, f);
            }
        }
    }
}
