package org.stillair.physics.flux;

import static org.stillair.physics.Point.ENERGY;
import static org.stillair.physics.Point.MASS;
import static org.stillair.physics.Point.MOMENTUM;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Gas;

/**
 * A convective flux of the gas, written for one face as what is {@linkplain #carry carried} through it and what
 * {@linkplain #push pushes} on it. A flux that needs no more than these two preserves a uniform total enthalpy, since
 * its energy flux is then that enthalpy times its mass flux.
 */
abstract class GasFlux implements Flux {
    final Gas gas;

    /** See {@link Gas#slowing}. */
    final double slowing;

    private final Side left = new Side();
    private final Side right = new Side();

    // The flux through the face at hand, per area.
    private double mass;
    private double energy;
    private double x;
    private double y;
    private double z;
    private double pressure;

    GasFlux(Gas gas) {
        this.gas = gas;
        slowing = gas.slowing();
    }

    /** Finds the flux through one face. */
    abstract void cross(Side left, Side right);

    @Override
    public final void add(FaceShapes shapes, FaceBatch batch) {
        double[][] normal = shapes.normal();
        double[][] flux = batch.leaving;
        for (int f = 0; f < shapes.count(); f++) {
            left.load(gas, batch.left, normal, f);
            right.load(gas, batch.right, normal, f);
            mass = energy = x = y = z = pressure = 0;
            cross(left, right);
            double area = shapes.area()[f];
            flux[MASS][f] += area * mass;
            flux[ENERGY][f] += area * energy;
            flux[MOMENTUM][f] += area * (x + pressure * normal[0][f]);
            flux[MOMENTUM + 1][f] += area * (y + pressure * normal[1][f]);
            flux[MOMENTUM + 2][f] += area * (z + pressure * normal[2][f]);
        }
    }

    /** Adds a mass flux, with the velocity and total enthalpy of the gas that it carries. */
    final void carry(double massFlux, Side carried) {
        mass += massFlux;
        energy += massFlux * carried.totalEnthalpy;
        x += massFlux * carried.u;
        y += massFlux * carried.v;
        z += massFlux * carried.w;
    }

    /** Adds a flux of momentum along the normal. */
    final void push(double stress) {
        pressure += stress;
    }

    /** Adds a flux of energy beyond the enthalpy that is carried. */
    final void work(double power) {
        energy += power;
    }

    /** The mean of the speeds of the two sound waves: the normal velocity, unless sound is slowed. */
    final double drift(Side side) {
        return 0.5 * (1 + slowing) * side.normalVelocity;
    }

    /** How much faster and slower than the {@link #drift} those waves are. */
    final double sound(Side side) {
        double lag = 0.5 * (1 - slowing) * side.normalVelocity;
        return Math.sqrt(lag * lag + slowing * side.soundSquared);
    }
}
