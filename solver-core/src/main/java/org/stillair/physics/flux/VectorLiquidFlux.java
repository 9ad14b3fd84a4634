package org.stillair.physics.flux;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.stillair.physics.FaceBatch.CAPACITY;
import static org.stillair.physics.Point.MASS;
import static org.stillair.physics.Point.MOMENTUM;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Liquid;
import org.stillair.simd.VectorUnit;

/** The flux-difference splitting of {@link LiquidFlux} on the Vector API, in short passes like {@link VectorRoeFlux}. */
final class VectorLiquidFlux implements Flux {
    private static final VectorSpecies<Double> DOUBLES = VectorUnit.DOUBLES;
    private static final int LANES = DOUBLES.length();

    private final double beta;
    private final double share;
    private final double[] normalL = new double[CAPACITY];
    private final double[] normalR = new double[CAPACITY];
    private final double[] normalVelocity = new double[CAPACITY];
    private final double[] width = new double[CAPACITY];
    private final double[] shear = new double[CAPACITY];
    private final double[] soundMass = new double[CAPACITY];
    private final double[] carried = new double[CAPACITY];
    private final double[] pressure = new double[CAPACITY];

    VectorLiquidFlux(Liquid liquid, double share) {
        this.share = share;
        beta = liquid.beta();
    }

    @Override
    public void add(FaceShapes shapes, FaceBatch batch) {
        int count = shapes.count();
        project(count, shapes.normal(), batch.left, normalL);
        project(count, shapes.normal(), batch.right, normalR);
        average(count, batch.left, batch.right);
        VectorRoeFlux.round(count, normalVelocity, width, 1, shear);
        findSoundWaves(count, batch.left[PRESSURE], batch.right[PRESSURE]);
        addMass(shapes, batch.leaving[MASS]);
        for (int d = 0; d < 3; d++) {
            addMomentum(shapes, batch, d);
        }
    }

    private static void project(int count, double[][] normal, double[][] state, double[] result) {
        for (int f = 0; f < count; f += LANES) {
            DoubleVector x = fromArray(DOUBLES, state[VELOCITY], f).mul(fromArray(DOUBLES, normal[0], f));
            DoubleVector y = fromArray(DOUBLES, state[VELOCITY + 1], f).fma(fromArray(DOUBLES, normal[1], f), x);
            fromArray(DOUBLES, state[VELOCITY + 2], f)
                    .fma(fromArray(DOUBLES, normal[2], f), y)
                    .intoArray(result, f);
        }
    }

    private void average(int count, double[][] left, double[][] right) {
        for (int f = 0; f < count; f += LANES) {
            DoubleVector u = fromArray(DOUBLES, left[VELOCITY], f).add(fromArray(DOUBLES, right[VELOCITY], f));
            DoubleVector v = fromArray(DOUBLES, left[VELOCITY + 1], f).add(fromArray(DOUBLES, right[VELOCITY + 1], f));
            DoubleVector w = fromArray(DOUBLES, left[VELOCITY + 2], f).add(fromArray(DOUBLES, right[VELOCITY + 2], f));
            u.fma(u, v.fma(v, w.mul(w)))
                    .mul(0.25)
                    .add(EntropyFix.UPWIND.rest())
                    .sqrt()
                    .mul(EntropyFix.CONVECTIVE)
                    .intoArray(width, f);
            fromArray(DOUBLES, normalL, f)
                    .add(fromArray(DOUBLES, normalR, f))
                    .mul(0.5)
                    .intoArray(normalVelocity, f);
        }
    }

    private void findSoundWaves(int count, double[] pressureL, double[] pressureR) {
        for (int f = 0; f < count; f += LANES) {
            DoubleVector un = fromArray(DOUBLES, normalVelocity, f);
            DoubleVector jumpUn = fromArray(DOUBLES, normalR, f).sub(fromArray(DOUBLES, normalL, f));
            DoubleVector pL = fromArray(DOUBLES, pressureL, f);
            DoubleVector pR = fromArray(DOUBLES, pressureR, f);
            DoubleVector damping = fromArray(DOUBLES, shear, f);
            DoubleVector sound = un.mul(un).add(beta).sqrt();
            DoubleVector perSound = DoubleVector.broadcast(DOUBLES, 1.0).div(sound);
            DoubleVector mass = un.fma(jumpUn, pR.sub(pL)).mul(perSound);
            DoubleVector extra = un.mul(jumpUn).sub(damping.mul(mass)).mul(perSound);
            mass.mul(share).intoArray(soundMass, f);
            mass.add(extra).mul(0.5 * share).intoArray(carried, f);
            damping.sub(sound)
                    .fma(jumpUn, un.mul(extra))
                    .mul(share)
                    .add(pL.add(pR))
                    .intoArray(pressure, f);
            damping.mul(share).intoArray(shear, f);
        }
    }

    private void addMass(FaceShapes shapes, double[] flux) {
        for (int f = 0; f < shapes.count(); f += LANES) {
            fromArray(DOUBLES, soundMass, f)
                    .mul(-0.5)
                    .add(fromArray(DOUBLES, normalVelocity, f))
                    .fma(fromArray(DOUBLES, shapes.area(), f), fromArray(DOUBLES, flux, f))
                    .intoArray(flux, f);
        }
    }

    private void addMomentum(FaceShapes shapes, FaceBatch batch, int d) {
        double[] flux = batch.leaving[MOMENTUM + d];
        for (int f = 0; f < shapes.count(); f += LANES) {
            DoubleVector damping = fromArray(DOUBLES, shear, f);
            DoubleVector half = fromArray(DOUBLES, carried, f);
            DoubleVector massL = fromArray(DOUBLES, normalL, f).add(damping).sub(half);
            DoubleVector massR = fromArray(DOUBLES, normalR, f).sub(damping).sub(half);
            DoubleVector push = fromArray(DOUBLES, pressure, f).mul(fromArray(DOUBLES, shapes.normal()[d], f));
            massL.fma(
                            fromArray(DOUBLES, batch.left[VELOCITY + d], f),
                            massR.fma(fromArray(DOUBLES, batch.right[VELOCITY + d], f), push))
                    .fma(fromArray(DOUBLES, shapes.area(), f).mul(0.5), fromArray(DOUBLES, flux, f))
                    .intoArray(flux, f);
        }
    }
}
