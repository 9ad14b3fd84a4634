package org.stillair.reconstruction;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import java.util.Arrays;
import org.stillair.graph.Graph;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;

/**
 * Limits each gradient in the plane by a {@link DirectionalLimiter}, so that no value halfway to a neighbour passes the
 * extremes of the neighbourhood. Those are widened a little, or every smooth extreme would put a kink in the residual.
 */
final class LinearProgramme implements Limiter {
    /** The widening, as a share of the free stream's density, pressure and speed of sound. */
    static final double SLACK = 0.01;

    private final DirectionalLimiter programme = new DirectionalLimiter();
    private final Gradients limited;
    private final Gradients across;
    private final Gradients limitedAcross;
    private final int volumes;
    private final double ambient;
    private final double[] slacks = new double[VELOCITY + 2];

    /** Edges that cross thin {@link Layers} keep gradients of their own, {@code across}, which are limited alike. */
    LinearProgramme(Gas gas, Gradients gradients, Gradients across, int volumes) {
        this.volumes = volumes;
        this.across = across;
        limited = gradients.another();
        limitedAcross = across == gradients ? limited : across.another();
        ambient = gas.ambientPressure();
        Arrays.fill(slacks, SLACK / gas.mach());
        slacks[DENSITY] = SLACK;
        slacks[PRESSURE] = SLACK * ambient;
    }

    /** The bounds hold only for the gradient's own extrapolation. */
    @Override
    public double kappa() {
        return 0;
    }

    @Override
    public Gradients slopes(Gradients unlimited) {
        return unlimited == across ? limitedAcross : limited;
    }

    @Override
    public void prepare(double[] points, Gradients gradients) {
        scale(points, gradients, limited);
        if (across != gradients) {
            scale(points, across, limitedAcross);
        }
    }

    private void scale(double[] points, Gradients gradients, Gradients result) {
        for (int volume = 0; volume < volumes; volume++) {
            for (int value = 0; value < slacks.length; value++) {
                solve(points, gradients, volume, value);
                result.values()[Gradients.index(volume, value)] = programme.x();
                result.values()[Gradients.index(volume, value) + Gradients.ROW] = programme.y();
            }
        }
    }

    private void solve(double[] points, Gradients gradients, int volume, int value) {
        Graph graph = gradients.stencils().graph();
        double[] centers = gradients.stencils().centers();
        double low = 0;
        double high = 0;
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            double jump = points[graph.neighbours()[k] * Point.WIDTH + value] - points[volume * Point.WIDTH + value];
            low = Math.min(low, jump);
            high = Math.max(high, jump);
        }
        programme.start(gradients.get(volume, value, 0), gradients.get(volume, value, 1));
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            int other = graph.neighbours()[k];
            programme.bound(
                    0.5 * (centers[3 * other] - centers[3 * volume]),
                    0.5 * (centers[3 * other + 1] - centers[3 * volume + 1]),
                    low - slacks[value],
                    high + slacks[value]);
        }
        programme.solve();
    }

    @Override
    public void limit(FaceGroup faces, FaceBatch batch, Slopes left, Slopes right) {
        for (int f = 0; f < faces.left().length; f++) {
            double from = batch.left[PRESSURE][f] + ambient;
            double to = batch.right[PRESSURE][f] + ambient;
            left.limiter()[f] = right.limiter()[f] = Limiter.mildness((to - from) / (to + from));
        }
    }
}
