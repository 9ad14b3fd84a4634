package org.stillair.physics.flux;

import org.stillair.physics.Gas;

/** The mean of the two sides' exact fluxes, which dissipates nothing. */
final class CentralFlux extends GasFlux {
    CentralFlux(Gas gas) {
        super(gas);
    }

    @Override
    void cross(Side left, Side right) {
        carry(0.5 * left.density * left.normalVelocity, left);
        carry(0.5 * right.density * right.normalVelocity, right);
        push(0.5 * (left.pressure + right.pressure));
    }
}
