package org.stillair.physics.flux;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.stillair.physics.FaceBatch.CAPACITY;
import static org.stillair.physics.Point.EDDY_VISCOSITY;
import static org.stillair.physics.Point.ENERGY;
import static org.stillair.physics.Point.MOMENTUM;
import static org.stillair.physics.Point.TEMPERATURE;
import static org.stillair.physics.Point.VELOCITY;
import static org.stillair.physics.Point.VISCOSITY;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Gas;
import org.stillair.physics.Medium;
import org.stillair.simd.VectorUnit;

/** {@link ViscousFlux} on the Vector API, with a face in each lane. */
final class VectorViscousFlux implements Flux {
    private static final VectorSpecies<Double> DOUBLES = VectorUnit.DOUBLES;
    private static final int LANES = DOUBLES.length();

    private final boolean hasEnergy;
    private final double laminarConduction;
    private final double eddyConduction;

    /** The whole viscosity, times the face's area. */
    private final double[] viscosity = new double[CAPACITY];

    /** A third of the jump in the normal velocity. */
    private final double[] stretching = new double[CAPACITY];

    VectorViscousFlux(Medium medium) {
        double specificHeat = medium instanceof Gas gas ? gas.specificHeat() : 0;
        hasEnergy = specificHeat > 0;
        laminarConduction = specificHeat / Gas.PRANDTL;
        eddyConduction = specificHeat / Gas.TURBULENT_PRANDTL;
    }

    @Override
    public void add(FaceShapes shapes, FaceBatch batch) {
        if (hasEnergy) {
            addConduction(shapes, batch);
        } else {
            findViscosity(shapes, batch.left, batch.right);
        }
        findStretching(shapes, batch.left, batch.right);
        for (int d = 0; d < 3; d++) {
            addStress(shapes, batch, d);
        }
    }

    /** A liquid's laminar viscosity is the same on both sides. */
    private void findViscosity(FaceShapes shapes, double[][] left, double[][] right) {
        for (int f = 0; f < shapes.count(); f += LANES) {
            fromArray(DOUBLES, left[EDDY_VISCOSITY], f)
                    .add(fromArray(DOUBLES, right[EDDY_VISCOSITY], f))
                    .mul(0.5)
                    .add(fromArray(DOUBLES, left[VISCOSITY], f))
                    .mul(fromArray(DOUBLES, shapes.area(), f))
                    .intoArray(viscosity, f);
        }
    }

    /** Finds the viscosity on the way. */
    private void addConduction(FaceShapes shapes, FaceBatch batch) {
        double[] energy = batch.leaving[ENERGY];
        for (int f = 0; f < shapes.count(); f += LANES) {
            DoubleVector half = fromArray(DOUBLES, shapes.area(), f).mul(0.5);
            DoubleVector laminar = fromArray(DOUBLES, batch.left[VISCOSITY], f)
                    .add(fromArray(DOUBLES, batch.right[VISCOSITY], f))
                    .mul(half);
            DoubleVector eddy = fromArray(DOUBLES, batch.left[EDDY_VISCOSITY], f)
                    .add(fromArray(DOUBLES, batch.right[EDDY_VISCOSITY], f))
                    .mul(half);
            DoubleVector slope = fromArray(DOUBLES, batch.right[TEMPERATURE], f)
                    .sub(fromArray(DOUBLES, batch.left[TEMPERATURE], f))
                    .fma(
                            fromArray(DOUBLES, shapes.slopePerJump(), f),
                            fromArray(DOUBLES, batch.lateralSlope[TEMPERATURE], f));
            laminar.add(eddy).intoArray(viscosity, f);
            laminar.mul(-laminarConduction)
                    .sub(eddy.mul(eddyConduction))
                    .fma(slope, fromArray(DOUBLES, energy, f))
                    .intoArray(energy, f);
        }
    }

    private void findStretching(FaceShapes shapes, double[][] left, double[][] right) {
        double[][] normal = shapes.normal();
        for (int f = 0; f < shapes.count(); f += LANES) {
            DoubleVector u = fromArray(DOUBLES, right[VELOCITY], f).sub(fromArray(DOUBLES, left[VELOCITY], f));
            DoubleVector v = fromArray(DOUBLES, right[VELOCITY + 1], f).sub(fromArray(DOUBLES, left[VELOCITY + 1], f));
            DoubleVector w = fromArray(DOUBLES, right[VELOCITY + 2], f).sub(fromArray(DOUBLES, left[VELOCITY + 2], f));
            DoubleVector alongX = u.mul(fromArray(DOUBLES, normal[0], f));
            w.fma(fromArray(DOUBLES, normal[2], f), v.fma(fromArray(DOUBLES, normal[1], f), alongX))
                    .mul(1.0 / 3)
                    .intoArray(stretching, f);
        }
    }

    /** Adds one component of the traction, and its work. */
    private void addStress(FaceShapes shapes, FaceBatch batch, int d) {
        double[] momentum = batch.leaving[MOMENTUM + d];
        double[] energy = batch.leaving[ENERGY];
        for (int f = 0; f < shapes.count(); f += LANES) {
            DoubleVector left = fromArray(DOUBLES, batch.left[VELOCITY + d], f);
            DoubleVector right = fromArray(DOUBLES, batch.right[VELOCITY + d], f);
            DoubleVector traction = fromArray(DOUBLES, stretching, f)
                    .fma(fromArray(DOUBLES, shapes.normal()[d], f), right.sub(left))
                    .fma(fromArray(DOUBLES, shapes.slopePerJump(), f), fromArray(DOUBLES, batch.lateralTraction[d], f))
                    .mul(fromArray(DOUBLES, viscosity, f));
            fromArray(DOUBLES, momentum, f).sub(traction).intoArray(momentum, f);
            if (hasEnergy) {
                left.add(right)
                        .mul(-0.5)
                        .fma(traction, fromArray(DOUBLES, energy, f))
                        .intoArray(energy, f);
            }
        }
    }
}
