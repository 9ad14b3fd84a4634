package org.stillair.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stillair.physics.Point.MEAN_FLOW;
import static org.stillair.physics.Point.VELOCITY;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.Vector3;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.simd.Kernels;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.MedianDual;

/** On a jittered cube with every type of cell, which is turned so that no side faces along an axis. */
class GradientsTest {
    private static final Vector3 AXIS = new Vector3(2.0 / 7, 3.0 / 7, 6.0 / 7);

    private final ControlVolumes volumes = MedianDual.of(Boxes.moved(Boxes.mixed(3, 2, 0.3, 1), GradientsTest::turned));
    private final double[] normal = {-41.0 / 49, 12.0 / 49, 24.0 / 49};

    @ParameterizedTest
    @EnumSource
    void aLinearFieldIsExact(Stencils.Weighting weighting) {
        double[][] slopes = randomSlopes();

        Gradients gradients = gradients(slopes, new Mirrors(volumes, List.of(), List.of()), weighting);

        for (int volume = 0; volume < volumes.count(); volume++) {
            for (int value = 0; value < MEAN_FLOW; value++) {
                assertThat(of(gradients, volume, value)).containsExactly(slopes[value], within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void onASymmetryPlaneTheyAreTheirOwnMirrorImages(Stencils.Weighting weighting) {
        double[][] any = randomSlopes();
        double[][] symmetric = new double[MEAN_FLOW][];
        for (int value = 0; value < MEAN_FLOW; value++) {
            symmetric[value] = Vectors.scaled(0.5, Vectors.plus(any[value], 1, mirrored(any)[value]));
        }
        Mirrors mirrors = new Mirrors(volumes, volumes.patches().subList(0, 1), List.of());

        Gradients ofAny = gradients(any, mirrors, weighting);
        Gradients ofSymmetric = gradients(symmetric, mirrors, weighting);

        int[] onPlane = volumes.patches().get(0).volumes();
        assertThat(onPlane).hasSize(9);
        for (int volume : onPlane) {
            double[][] found = IntStream.range(0, MEAN_FLOW)
                    .mapToObj(value -> of(ofAny, volume, value))
                    .toArray(double[][]::new);
            for (int value = 0; value < MEAN_FLOW; value++) {
                assertThat(found[value]).containsExactly(mirrored(found)[value], within(1e-12));
                assertThat(of(ofSymmetric, volume, value)).containsExactly(symmetric[value], within(1e-12));
            }
        }
    }

    /** The gradients of the mirrored flow: each is reflected, and so is the velocity whose components they belong to. */
    private double[][] mirrored(double[][] slopes) {
        double[] ofNormalVelocity = new double[3];
        for (int d = 0; d < 3; d++) {
            ofNormalVelocity = Vectors.plus(ofNormalVelocity, normal[d], slopes[VELOCITY + d]);
        }
        double[][] image = new double[MEAN_FLOW][];
        for (int value = 0; value < MEAN_FLOW; value++) {
            double share = value < VELOCITY ? 0 : -2 * normal[value - VELOCITY];
            double[] slope = Vectors.plus(slopes[value], share, ofNormalVelocity);
            image[value] = Vectors.plus(slope, -2 * Vectors.dot(slope, normal), normal);
        }
        return image;
    }

    private Gradients gradients(double[][] slopes, Mirrors mirrors, Stencils.Weighting weighting) {
        double[] points = new double[volumes.count() * Point.WIDTH];
        for (int volume = 0; volume < volumes.count(); volume++) {
            for (int value = 0; value < MEAN_FLOW; value++) {
                points[volume * Point.WIDTH + value] = Vectors.dot(slopes[value], volumes.centers(), 3 * volume);
            }
        }
        Stencils stencils = Stencils.fit(volumes, volumes.graph(), volumes.count(), mirrors, weighting)
                .orElseThrow();
        Gradients gradients = new Gradients(stencils, mirrors, MEAN_FLOW, Kernels.SCALAR);
        gradients.update(IntStream.range(0, volumes.count()).toArray(), points);
        return gradients;
    }

    private static double[] of(Gradients gradients, int volume, int value) {
        return IntStream.range(0, 3)
                .mapToDouble(d -> gradients.get(volume, value, d))
                .toArray();
    }

    private static double[][] randomSlopes() {
        Random random = new Random(1);
        return IntStream.range(0, MEAN_FLOW)
                .mapToObj(value -> random.doubles(3, -1, 1).toArray())
                .toArray(double[][]::new);
    }

    /** By half a turn, which takes the x axis to {@link #normal}. */
    private static Vector3 turned(Vector3 point) {
        return AXIS.times(2 * point.dot(AXIS)).minus(point);
    }
}
