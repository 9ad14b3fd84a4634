package org.stillair.potential;

import java.util.Arrays;
import org.stillair.graph.Graph;
import org.stillair.physics.Vectors;
import org.stillair.potential.terrain.Body;
import org.stillair.potential.terrain.Terrain;
import org.stillair.potential.wake.Wake;
import org.stillair.reconstruction.Stencils;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Frame;
import org.stillair.setup.Reference;
import org.stillair.volumes.ControlVolumes;

/** The disturbance potential, which adds to the free stream's, and the velocity that the two give at each volume. */
public final class Velocities {
    private final Terrain terrain;
    private final Body body;
    private final Wake wake;
    private final Stencils stencils;
    private final Reference.Axis up;
    private final double[] potential;
    private final double[] values;

    /** What the stencils make of the free stream: itself, less what would cross a wall. */
    private final double[] undisturbed;

    private Frame frame;

    /** Collective. */
    public Velocities(Terrain terrain, FlowCase flowCase) {
        this.terrain = terrain;
        body = Body.of(terrain);
        up = flowCase.reference().up();
        wake = new Wake(terrain, body, Frame.of(0, up).lift());
        stencils = WallStencils.fit(terrain);
        potential = new double[terrain.count()];
        values = new double[3 * terrain.count()];
        undisturbed = new double[values.length];
        turnTo(flowCase.flow().alpha());
    }

    /** The square of one volume's vector in an array of them. */
    public static double squared(double[] vectors, int volume) {
        int at = 3 * volume;
        return vectors[at] * vectors[at] + vectors[at + 1] * vectors[at + 1] + vectors[at + 2] * vectors[at + 2];
    }

    /** Sets the angle of attack, in degrees. */
    public void turnTo(double alpha) {
        frame = Frame.of(alpha, up);
        double[] linear = downstream();
        Arrays.fill(undisturbed, 0);
        for (int volume = 0; volume < terrain.part().complete(); volume++) {
            addGradient(volume, linear, undisturbed, undisturbed);
        }
    }

    public Terrain terrain() {
        return terrain;
    }

    public Body body() {
        return body;
    }

    public Wake wake() {
        return wake;
    }

    public Frame frame() {
        return frame;
    }

    /** How far downstream each local volume lies. */
    public double[] downstream() {
        return Vectors.along(frame.stream(), terrain.volumes().centers());
    }

    /** The potential of each local volume, for the caller to set before an update. */
    public double[] potential() {
        return potential;
    }

    /** Three components for each local volume. */
    public double[] values() {
        return values;
    }

    /** Finds the circulations, and the velocities of some volumes short of the halo's second layer. Collective. */
    public void update(int[] volumes) {
        wake.update(potential, frame.stream());
        for (int volume : volumes) {
            addGradient(volume, potential, undisturbed, values);
        }
        ControlVolumes.Faces faces = terrain.volumes().faces();
        for (int face : wake.faces()) {
            removeJump(faces.left()[face], face, wake.jumps()[face]);
            removeJump(faces.right()[face], face, -wake.jumps()[face]);
        }
    }

    /** Sets a volume's vector in {@code to} to that in {@code base} plus the gradient of a scalar. */
    void addGradient(int volume, double[] scalar, double[] base, double[] to) {
        Graph graph = stencils.graph();
        int[] neighbours = graph.neighbours();
        double[] weights = stencils.weights();
        double own = scalar[volume];
        double x = base[3 * volume];
        double y = base[3 * volume + 1];
        double z = base[3 * volume + 2];
        for (int k = graph.starts()[volume], end = graph.starts()[volume + 1]; k < end; k++) {
            double rise = scalar[neighbours[k]] - own;
            x += weights[3 * k] * rise;
            y += weights[3 * k + 1] * rise;
            z += weights[3 * k + 2] * rise;
        }
        to[3 * volume] = x;
        to[3 * volume + 1] = y;
        to[3 * volume + 2] = z;
    }

    /** Adds to a row the derivatives by the potentials of {@code factor} times a vector's product with a velocity. */
    public void differentiate(int volume, double factor, double[] vector, SparseRow row) {
        Graph graph = stencils.graph();
        double sum = 0;
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            double derivative = factor * Vectors.dot(vector, stencils.weights(), 3 * k);
            row.add(graph.neighbours()[k], derivative);
            sum += derivative;
        }
        row.add(volume, -sum);
    }

    private void removeJump(int volume, int face, double jump) {
        if (volume < terrain.part().complete()) {
            int k = stencils.graph().starts()[volume];
            while (stencils.graph().edges()[k] != face) {
                k++;
            }
            for (int d = 0; d < 3; d++) {
                values[3 * volume + d] -= jump * stencils.weights()[3 * k + d];
            }
        }
    }
}
