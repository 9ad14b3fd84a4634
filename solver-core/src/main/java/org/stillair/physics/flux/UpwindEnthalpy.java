package org.stillair.physics.flux;

import static org.stillair.physics.Point.ENERGY;
import static org.stillair.physics.Point.MASS;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Gas;

/** Another flux's mass and momentum, with the energy that this mass carries from upstream, which preserves enthalpy. */
final class UpwindEnthalpy implements Flux {
    private final Gas gas;
    private final Flux flux;
    private final Side left = new Side();
    private final Side right = new Side();
    private final double[] massBefore = new double[FaceBatch.CAPACITY];
    private final double[] energyBefore = new double[FaceBatch.CAPACITY];

    UpwindEnthalpy(Gas gas, Flux flux) {
        this.gas = gas;
        this.flux = flux;
    }

    @Override
    public void add(FaceShapes shapes, FaceBatch batch) {
        System.arraycopy(batch.leaving[MASS], 0, massBefore, 0, shapes.count());
        System.arraycopy(batch.leaving[ENERGY], 0, energyBefore, 0, shapes.count());
        flux.add(shapes, batch);
        for (int f = 0; f < shapes.count(); f++) {
            left.load(gas, batch.left, shapes.normal(), f);
            right.load(gas, batch.right, shapes.normal(), f);
            double mass = batch.leaving[MASS][f] - massBefore[f];
            double magnitude = EntropyFix.rounded(mass, EntropyFix.CONVECTIVE * shapes.area()[f]);
            batch.leaving[ENERGY][f] = energyBefore[f]
                    + 0.5 * ((mass + magnitude) * left.totalEnthalpy + (mass - magnitude) * right.totalEnthalpy);
        }
    }
}
