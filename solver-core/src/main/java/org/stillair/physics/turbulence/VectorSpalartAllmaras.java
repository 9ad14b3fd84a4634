package org.stillair.physics.turbulence;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.TURBULENCE;
import static org.stillair.physics.Point.VISCOSITY;
import static org.stillair.physics.turbulence.PointBatch.CAPACITY;
import static org.stillair.physics.turbulence.SaClosure.CB1;
import static org.stillair.physics.turbulence.SaClosure.CB2;
import static org.stillair.physics.turbulence.SaClosure.CN1;
import static org.stillair.physics.turbulence.SaClosure.CT3;
import static org.stillair.physics.turbulence.SaClosure.CT4;
import static org.stillair.physics.turbulence.SaClosure.CV1_CUBED;
import static org.stillair.physics.turbulence.SaClosure.CV2;
import static org.stillair.physics.turbulence.SaClosure.CV3;
import static org.stillair.physics.turbulence.SaClosure.CW1;
import static org.stillair.physics.turbulence.SaClosure.CW2;
import static org.stillair.physics.turbulence.SaClosure.CW3_SIXTH;
import static org.stillair.physics.turbulence.SaClosure.FULLY_TURBULENT;
import static org.stillair.physics.turbulence.SaClosure.KAPPA;
import static org.stillair.physics.turbulence.SaClosure.R_LIMIT;
import static org.stillair.physics.turbulence.SaClosure.SIGMA;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Point;
import org.stillair.physics.flux.Flux;
import org.stillair.simd.VectorUnit;

/**
 * The sources and the diffusion of {@link SpalartAllmaras} on the Vector API, with a point or a face in each lane. It
 * has its own root and exponential, since the API's give other bits once they are compiled.
 */
final class VectorSpalartAllmaras implements Source, Flux {
    private static final VectorSpecies<Double> DOUBLES = VectorUnit.DOUBLES;
    private static final int LANES = DOUBLES.length();

    /** Newton steps that take a sixth root from 6% off to round-off. */
    private static final int ROOT_STEPS = 5;

    /** eˣ is this many squarings of a Taylor series in a small fraction of x. */
    private static final int SQUARINGS = 8;

    private static final int TERMS = 8;

    private final double unit;
    private final SpalartAllmaras.Range range;
    private final double[] carried = new double[CAPACITY];
    private final double[] chi = new double[CAPACITY];
    private final double[] diffusionRate = new double[CAPACITY];
    private final double[] modifiedVorticity = new double[CAPACITY];
    private final double[] fw = new double[CAPACITY];
    private final double[] ft2 = new double[CAPACITY];
    private final double[] slope = new double[FaceBatch.CAPACITY];

    VectorSpalartAllmaras(double unit, SpalartAllmaras.Range range) {
        this.unit = unit;
        this.range = range;
    }

    @Override
    public void find(double[] points, int[] numbers, PointBatch batch) {
        gather(points, numbers);
        modifyVorticity(numbers.length, batch);
        findG(numbers.length);
        findFw(numbers.length);
        findFt2(numbers.length);
        combine(numbers.length, batch);
    }

    @Override
    public void add(FaceShapes shapes, FaceBatch batch) {
        findSlope(shapes, batch);
        diffuse(shapes, batch);
    }

    /** Leaves the viscosity in the place of χ, and ν̃ in that of ν̃/d². */
    private void gather(double[] points, int[] numbers) {
        for (int p = 0; p < numbers.length; p++) {
            int at = numbers[p] * Point.WIDTH;
            carried[p] = points[at + DENSITY] * points[at + TURBULENCE];
            chi[p] = points[at + VISCOSITY];
            diffusionRate[p] = unit * points[at + TURBULENCE];
        }
    }

    private void modifyVorticity(int count, PointBatch batch) {
        for (int p = 0; p < count; p += LANES) {
            DoubleVector distance = fromArray(DOUBLES, batch.wallDistance, p);
            DoubleVector rate = fromArray(DOUBLES, diffusionRate, p).div(distance.mul(distance));
            DoubleVector ratio = fromArray(DOUBLES, carried, p).mul(unit).div(fromArray(DOUBLES, chi, p));
            rate.intoArray(diffusionRate, p);
            ratio.intoArray(chi, p);
            DoubleVector cube = ratio.mul(ratio).mul(ratio);
            DoubleVector below = cube.add(CV1_CUBED);
            DoubleVector fv2 = broadcast(DOUBLES, 1.0).sub(ratio.mul(below).div(ratio.fma(cube, below)));
            DoubleVector correction = rate.mul(1 / (KAPPA * KAPPA)).mul(fv2);
            DoubleVector vorticity = fromArray(DOUBLES, batch.vorticity, p);
            DoubleVector bounded = vorticity
                    .mul(vorticity.mul(CV2 * CV2).add(correction.mul(CV3)))
                    .div(vorticity.mul(CV3 - 2 * CV2).sub(correction));
            correction
                    .blend(bounded, correction.lt(vorticity.mul(-CV2)))
                    .add(vorticity)
                    .intoArray(modifiedVorticity, p);
        }
    }

    /** Leaves g in the place of f_w. */
    private void findG(int count) {
        for (int p = 0; p < count; p += LANES) {
            DoubleVector mixingRate = fromArray(DOUBLES, diffusionRate, p).mul(1 / (KAPPA * KAPPA));
            DoubleVector modified = fromArray(DOUBLES, modifiedVorticity, p);
            DoubleVector r =
                    broadcast(DOUBLES, R_LIMIT).blend(mixingRate.div(modified), mixingRate.lt(modified.mul(R_LIMIT)));
            DoubleVector cube = r.mul(r).mul(r);
            cube.mul(cube).sub(r).mul(CW2).add(r).intoArray(fw, p);
        }
    }

    private void findFw(int count) {
        DoubleVector one = broadcast(DOUBLES, 1.0);
        for (int p = 0; p < count; p += LANES) {
            DoubleVector g = fromArray(DOUBLES, fw, p);
            DoubleVector cube = g.mul(g).mul(g);
            DoubleVector sixthOfBase = cube.mul(cube).add(CW3_SIXTH).mul(1 / (6 * (1 + CW3_SIXTH)));
            // With c_w3 = 2, the base lies within a factor of two of max(g, 2)⁶/65.
            DoubleVector root = broadcast(DOUBLES, 1.88).div(g.max(2));
            for (int step = 0; step < ROOT_STEPS; step++) {
                DoubleVector square = one.mul(root).mul(root);
                root = broadcast(DOUBLES, 7.0 / 6)
                        .sub(sixthOfBase.mul(square).mul(square.mul(square)))
                        .mul(root);
            }
            g.mul(root).intoArray(fw, p);
        }
    }

    private void findFt2(int count) {
        for (int p = 0; p < count; p += LANES) {
            DoubleVector ratio = fromArray(DOUBLES, chi, p).min(FULLY_TURBULENT);
            DoubleVector x = ratio.mul(ratio).mul(-CT4 / (1 << SQUARINGS));
            DoubleVector one = broadcast(DOUBLES, 1.0);
            DoubleVector power = one;
            for (int term = TERMS; term > 0; term--) {
                power = x.mul(1.0 / term).fma(power, one);
            }
            for (int squaring = 0; squaring < SQUARINGS; squaring++) {
                power = one.mul(power).mul(power);
            }
            broadcast(DOUBLES, CT3).mul(power).intoArray(ft2, p);
        }
    }

    private void combine(int count, PointBatch batch) {
        for (int p = 0; p < count; p += LANES) {
            DoubleVector rate = fromArray(DOUBLES, diffusionRate, p);
            DoubleVector laminar = fromArray(DOUBLES, ft2, p);
            DoubleVector production = laminar.mul(-CB1).add(CB1).mul(fromArray(DOUBLES, modifiedVorticity, p));
            DoubleVector positive = laminar.mul(CB1 / (KAPPA * KAPPA))
                    .sub(fromArray(DOUBLES, fw, p).mul(CW1))
                    .fma(rate, production);
            DoubleVector negative =
                    fromArray(DOUBLES, batch.vorticity, p).mul(CB1 * (1 - CT3)).add(rate.mul(CW1));
            DoubleVector amount = fromArray(DOUBLES, carried, p);
            positive.blend(negative, amount.lt(DoubleVector.zero(DOUBLES)))
                    .mul(amount)
                    .intoArray(batch.sources[0], p);
        }
    }

    private void findSlope(FaceShapes shapes, FaceBatch batch) {
        for (int f = 0; f < shapes.count(); f += LANES) {
            DoubleVector left = fromArray(DOUBLES, batch.left[TURBULENCE], f);
            DoubleVector right = fromArray(DOUBLES, batch.right[TURBULENCE], f);
            DoubleVector lateral = fromArray(DOUBLES, batch.lateralSlope[TURBULENCE], f);
            if (range == SpalartAllmaras.Range.POSITIVE) {
                DoubleVector zero = DoubleVector.zero(DOUBLES);
                DoubleVector contrast = right.sub(left).div(right.add(left));
                lateral = zero.blend(lateral.sub(lateral.mul(contrast).mul(contrast)), zero.lt(left.min(right)));
            }
            right.sub(left)
                    .fma(fromArray(DOUBLES, shapes.slopePerJump(), f), lateral)
                    .intoArray(slope, f);
        }
    }

    private void diffuse(FaceShapes shapes, FaceBatch batch) {
        double[] leaving = batch.leaving[TURBULENCE];
        double[] entering = batch.entering[TURBULENCE];
        for (int f = 0; f < shapes.count(); f += LANES) {
            DoubleVector rhoL = fromArray(DOUBLES, batch.left[DENSITY], f);
            DoubleVector rhoR = fromArray(DOUBLES, batch.right[DENSITY], f);
            DoubleVector left = fromArray(DOUBLES, batch.left[TURBULENCE], f);
            DoubleVector right = fromArray(DOUBLES, batch.right[TURBULENCE], f);
            DoubleVector laminar = fromArray(DOUBLES, batch.left[VISCOSITY], f)
                    .add(fromArray(DOUBLES, batch.right[VISCOSITY], f))
                    .div(rhoL.add(rhoR));
            DoubleVector nu = left.add(right).mul(0.5 * unit);
            // f_n, from twice the negative part of ν̃, is one for all positive values.
            DoubleVector negative = nu.sub(nu.abs());
            DoubleVector cube = negative.mul(negative).mul(negative);
            DoubleVector scale = laminar.mul(laminar).mul(laminar).mul(8 * CN1);
            DoubleVector diffusivity = scale.add(cube).div(scale.sub(cube)).fma(nu, laminar);
            DoubleVector skew = right.sub(left).mul(0.5 * CB2 * unit);
            DoubleVector push = fromArray(DOUBLES, slope, f)
                    .mul(fromArray(DOUBLES, shapes.area(), f))
                    .mul(-1 / SIGMA);
            diffusivity
                    .add(skew)
                    .mul(rhoL)
                    .fma(push, fromArray(DOUBLES, leaving, f))
                    .intoArray(leaving, f);
            diffusivity
                    .sub(skew)
                    .mul(rhoR)
                    .fma(push, fromArray(DOUBLES, entering, f))
                    .intoArray(entering, f);
        }
    }
}
