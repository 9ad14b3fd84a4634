package org.stillair.parallel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stillair.comm.Solo;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.FlowCase;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.Subdomain;

/**
 * Takes a few steps on a tiny box while the real mesh is being prepared, so that the JIT compiler has the kernels ready.
 * Until it has, the Vector API runs dozens of times slower than plain Java.
 */
public final class WarmUp {
    /** About as many volumes as fill a few batches of faces. */
    private static final int VOLUMES = 216;

    private static final int STEPS = 3;

    private WarmUp() {}

    /** Returns at once. Only the flow and the scheme of the case count. */
    public static void start(FlowCase flowCase, int dimension) {
        if (Runtime.getRuntime().availableProcessors() > 1 && !Boolean.getBoolean("cold")) {
            Thread thread = new Thread(() -> run(flowCase, dimension), "warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    static Outcome run(FlowCase real, int dimension) {
        ControlVolumes box = box(dimension, (int) Math.round(Math.pow(VOLUMES, 1.0 / dimension)));
        double[] wallDistance = new double[box.count()];
        Arrays.setAll(wallDistance, volume -> box.centers()[3 * volume + 1]);
        List<BoundaryKind> kinds = List.of(new BoundaryKind.Wall(), new BoundaryKind.FarField());
        FlowCase tiny = new FlowCase(real.flow(), kinds, real.reference(), real.scheme());
        return new FlowSolver(Subdomain.whole(box, wallDistance), new Solo(), tiny, SolverSettings.DEFAULT)
                .solve(step -> step.iteration() < STEPS);
    }

    /** Unit cubes, with the floor as the first patch and the other sides as the second. */
    private static ControlVolumes box(int dimension, int side) {
        int[] strides = {1, side, side * side, side * side * side};
        int count = strides[dimension];
        double[] centers = new double[3 * count];
        Faces interior = new Faces();
        Faces floor = new Faces();
        Faces sides = new Faces();
        for (int volume = 0; volume < count; volume++) {
            for (int axis = 0; axis < dimension; axis++) {
                int place = volume / strides[axis] % side;
                centers[3 * volume + axis] = place;
                (place + 1 < side ? interior : sides).add(volume, volume + strides[axis], axis, 1);
                if (place == 0) {
                    (axis == 1 ? floor : sides).add(volume, volume, axis, -1);
                }
            }
        }
        double[] sizes = new double[count];
        Arrays.fill(sizes, 1);
        return new ControlVolumes(
                dimension, centers, sizes, interior.between(), List.of(floor.patch("floor"), sides.patch("sides")));
    }

    private static final class Faces {
        private final IntStream.Builder left = IntStream.builder();
        private final IntStream.Builder right = IntStream.builder();
        private final DoubleStream.Builder areas = DoubleStream.builder();

        void add(int from, int to, int axis, double area) {
            left.add(from);
            right.add(to);
            for (int d = 0; d < 3; d++) {
                areas.add(d == axis ? area : 0);
            }
        }

        ControlVolumes.Faces between() {
            return new ControlVolumes.Faces(
                    left.build().toArray(),
                    right.build().toArray(),
                    areas.build().toArray());
        }

        ControlVolumes.Patch patch(String name) {
            return new ControlVolumes.Patch(
                    name, left.build().toArray(), areas.build().toArray());
        }
    }
}
