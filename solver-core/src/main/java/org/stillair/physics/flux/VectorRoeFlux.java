package org.stillair.physics.flux;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.stillair.physics.FaceBatch.CAPACITY;
import static org.stillair.physics.Gas.GAMMA;
import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.ENERGY;
import static org.stillair.physics.Point.MASS;
import static org.stillair.physics.Point.MOMENTUM;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Gas;
import org.stillair.simd.VectorUnit;

/**
 * {@link RoeFlux} on the Vector API, with a face in each lane. It works in short passes over the batch, because the
 * JIT compiler allocates the vectors of a loop that is too long to inline.
 */
final class VectorRoeFlux implements Flux {
    private static final VectorSpecies<Double> DOUBLES = VectorUnit.DOUBLES;
    private static final int LANES = DOUBLES.length();

    /** What is derived from the state on one side; {@code mass} is the mass flux that carries that state. */
    private record Side(double[] normalVelocity, double[] enthalpy, double[] mass) {
        Side() {
            this(new double[CAPACITY], new double[CAPACITY], new double[CAPACITY]);
        }
    }

    private final double ambient;
    private final double slowing;
    private final EntropyFix fix;
    private final double dissipation;
    private final Side left = new Side();
    private final Side right = new Side();

    // Roe's averages.
    private final double[] density = new double[CAPACITY];
    private final double[] share = new double[CAPACITY];
    private final double[][] velocity = new double[3][CAPACITY];
    private final double[] normalVelocity = new double[CAPACITY];
    private final double[] enthalpy = new double[CAPACITY];
    private final double[] slowedSquared = new double[CAPACITY];

    // The waves.
    private final double[] sound = new double[CAPACITY];
    private final double[] acousticWidth = new double[CAPACITY];
    private final double[] convectiveWidth = new double[CAPACITY];
    private final double[] forward = new double[CAPACITY];
    private final double[] backward = new double[CAPACITY];
    private final double[] convective = new double[CAPACITY];
    private final double[] soundMass = new double[CAPACITY];
    private final double[] soundPressure = new double[CAPACITY];

    VectorRoeFlux(Gas gas, EntropyFix fix, double dissipation) {
        this.dissipation = dissipation;
        this.fix = fix;
        ambient = gas.ambientPressure();
        slowing = gas.slowing();
    }

    @Override
    public void add(FaceShapes shapes, FaceBatch batch) {
        int count = shapes.count();
        derive(count, shapes.normal(), batch.left, left);
        derive(count, shapes.normal(), batch.right, right);
        weigh(count, batch.left[DENSITY], batch.right[DENSITY]);
        for (int d = 0; d < 3; d++) {
            average(count, batch.left[VELOCITY + d], batch.right[VELOCITY + d], velocity[d]);
        }
        average(count, left.normalVelocity, right.normalVelocity, normalVelocity);
        average(count, left.enthalpy, right.enthalpy, enthalpy);
        findWaveSpeeds(count);
        round(count, forward, acousticWidth, dissipation, forward);
        round(count, backward, acousticWidth, dissipation, backward);
        round(count, normalVelocity, convectiveWidth, dissipation, convective);
        findSoundWaves(count, batch.left[PRESSURE], batch.right[PRESSURE]);
        addMassAndEnergy(shapes, batch);
        for (int d = 0; d < 3; d++) {
            addMomentum(shapes, batch, d);
        }
    }

    private void derive(int count, double[][] normal, double[][] state, Side side) {
        for (int f = 0; f < count; f += LANES) {
            DoubleVector u = fromArray(DOUBLES, state[VELOCITY], f);
            DoubleVector v = fromArray(DOUBLES, state[VELOCITY + 1], f);
            DoubleVector w = fromArray(DOUBLES, state[VELOCITY + 2], f);
            u.mul(fromArray(DOUBLES, normal[0], f))
                    .add(v.mul(fromArray(DOUBLES, normal[1], f)))
                    .add(w.mul(fromArray(DOUBLES, normal[2], f)))
                    .intoArray(side.normalVelocity, f);
            fromArray(DOUBLES, state[PRESSURE], f)
                    .add(ambient)
                    .mul(GAMMA / (GAMMA - 1))
                    .div(fromArray(DOUBLES, state[DENSITY], f))
                    .add(u.mul(u).add(v.mul(v)).add(w.mul(w)).mul(0.5))
                    .intoArray(side.enthalpy, f);
        }
    }

    private void weigh(int count, double[] densityL, double[] densityR) {
        for (int f = 0; f < count; f += LANES) {
            DoubleVector rhoL = fromArray(DOUBLES, densityL, f);
            DoubleVector rho = rhoL.mul(fromArray(DOUBLES, densityR, f)).sqrt();
            rho.intoArray(density, f);
            rho.div(rhoL.add(rho)).intoArray(share, f);
        }
    }

    private void average(int count, double[] valueL, double[] valueR, double[] mean) {
        for (int f = 0; f < count; f += LANES) {
            DoubleVector from = fromArray(DOUBLES, valueL, f);
            fromArray(DOUBLES, valueR, f)
                    .sub(from)
                    .fma(fromArray(DOUBLES, share, f), from)
                    .intoArray(mean, f);
        }
    }

    private void findWaveSpeeds(int count) {
        for (int f = 0; f < count; f += LANES) {
            DoubleVector u = fromArray(DOUBLES, velocity[0], f);
            DoubleVector v = fromArray(DOUBLES, velocity[1], f);
            DoubleVector w = fromArray(DOUBLES, velocity[2], f);
            DoubleVector speedSquared = u.fma(u, v.fma(v, w.mul(w)));
            DoubleVector slowed =
                    fromArray(DOUBLES, enthalpy, f).sub(speedSquared.mul(0.5)).mul(slowing * (GAMMA - 1));
            DoubleVector un = fromArray(DOUBLES, normalVelocity, f);
            DoubleVector lag = un.mul(0.5 * (1 - slowing));
            DoubleVector c = lag.fma(lag, slowed).sqrt();
            slowed.intoArray(slowedSquared, f);
            c.intoArray(sound, f);
            un.sub(lag).add(c).intoArray(forward, f);
            un.sub(lag).sub(c).intoArray(backward, f);
            c.mul(fix.acoustic()).intoArray(acousticWidth, f);
            speedSquared.add(fix.rest()).sqrt().mul(EntropyFix.CONVECTIVE).intoArray(convectiveWidth, f);
        }
    }

    /** A multiple of {@link EntropyFix#rounded}. */
    static void round(int count, double[] speeds, double[] widths, double factor, double[] rounded) {
        for (int f = 0; f < count; f += LANES) {
            DoubleVector magnitude = fromArray(DOUBLES, speeds, f).abs();
            DoubleVector width = fromArray(DOUBLES, widths, f);
            DoubleVector gap = width.sub(magnitude);
            DoubleVector twiceShortfall = gap.add(gap.abs());
            twiceShortfall
                    .mul(twiceShortfall)
                    .mul(0.125)
                    .div(width)
                    .add(magnitude)
                    .mul(factor)
                    .intoArray(rounded, f);
        }
    }

    private void findSoundWaves(int count, double[] pressureL, double[] pressureR) {
        for (int f = 0; f < count; f += LANES) {
            DoubleVector ahead = fromArray(DOUBLES, forward, f);
            DoubleVector behind = fromArray(DOUBLES, backward, f);
            DoubleVector carried = fromArray(DOUBLES, convective, f);
            DoubleVector mean = ahead.add(behind).mul(0.5);
            DoubleVector skew = ahead.sub(behind).mul(0.5).div(fromArray(DOUBLES, sound, f));
            DoubleVector lagSkew = fromArray(DOUBLES, normalVelocity, f)
                    .mul(0.5 * (1 - slowing))
                    .mul(skew);
            DoubleVector jumpP = fromArray(DOUBLES, pressureR, f).sub(fromArray(DOUBLES, pressureL, f));
            DoubleVector jumpUn = fromArray(DOUBLES, right.normalVelocity, f)
                    .sub(fromArray(DOUBLES, left.normalVelocity, f))
                    .mul(fromArray(DOUBLES, density, f));
            mean.sub(carried.mul(slowing))
                    .sub(lagSkew)
                    .div(fromArray(DOUBLES, slowedSquared, f))
                    .fma(jumpP, skew.mul(jumpUn))
                    .intoArray(soundMass, f);
            mean.sub(carried).add(lagSkew).fma(jumpUn, skew.mul(jumpP)).intoArray(soundPressure, f);
        }
    }

    private void addMassAndEnergy(FaceShapes shapes, FaceBatch batch) {
        for (int f = 0; f < shapes.count(); f += LANES) {
            DoubleVector carried = fromArray(DOUBLES, convective, f);
            DoubleVector massL = fromArray(DOUBLES, left.normalVelocity, f)
                    .add(carried)
                    .mul(fromArray(DOUBLES, batch.left[DENSITY], f));
            DoubleVector massR = fromArray(DOUBLES, right.normalVelocity, f)
                    .sub(carried)
                    .mul(fromArray(DOUBLES, batch.right[DENSITY], f));
            DoubleVector massC = fromArray(DOUBLES, soundMass, f);
            DoubleVector half = fromArray(DOUBLES, shapes.area(), f).mul(0.5);
            massL.intoArray(left.mass, f);
            massR.intoArray(right.mass, f);
            massL.add(massR)
                    .sub(massC)
                    .fma(half, fromArray(DOUBLES, batch.leaving[MASS], f))
                    .intoArray(batch.leaving[MASS], f);
            DoubleVector work = fromArray(DOUBLES, batch.right[PRESSURE], f)
                    .sub(fromArray(DOUBLES, batch.left[PRESSURE], f))
                    .mul(carried)
                    .sub(fromArray(DOUBLES, soundPressure, f).mul(fromArray(DOUBLES, normalVelocity, f)));
            massL.fma(fromArray(DOUBLES, left.enthalpy, f), massR.fma(fromArray(DOUBLES, right.enthalpy, f), work))
                    .sub(massC.mul(fromArray(DOUBLES, enthalpy, f)))
                    .fma(half, fromArray(DOUBLES, batch.leaving[ENERGY], f))
                    .intoArray(batch.leaving[ENERGY], f);
        }
    }

    private void addMomentum(FaceShapes shapes, FaceBatch batch, int d) {
        double[] flux = batch.leaving[MOMENTUM + d];
        for (int f = 0; f < shapes.count(); f += LANES) {
            DoubleVector push = fromArray(DOUBLES, batch.left[PRESSURE], f)
                    .add(fromArray(DOUBLES, batch.right[PRESSURE], f))
                    .sub(fromArray(DOUBLES, soundPressure, f))
                    .mul(fromArray(DOUBLES, shapes.normal()[d], f));
            DoubleVector fromRight =
                    fromArray(DOUBLES, right.mass, f).fma(fromArray(DOUBLES, batch.right[VELOCITY + d], f), push);
            fromArray(DOUBLES, left.mass, f)
                    .fma(fromArray(DOUBLES, batch.left[VELOCITY + d], f), fromRight)
                    .sub(fromArray(DOUBLES, soundMass, f).mul(fromArray(DOUBLES, velocity[d], f)))
                    .fma(fromArray(DOUBLES, shapes.area(), f).mul(0.5), fromArray(DOUBLES, flux, f))
                    .intoArray(flux, f);
        }
    }
}
