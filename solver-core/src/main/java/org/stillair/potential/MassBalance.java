package org.stillair.potential;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stillair.graph.Graph;
import org.stillair.potential.terrain.Terrain;
import org.stillair.volumes.ControlVolumes;

/** The full-potential equation, ∇·(ρ∇Φ) = 0, over the faces between the volumes that have a potential. */
public final class MassBalance {
    private final Velocities field;
    private final Terrain terrain;
    private final BitSet carried;
    private final FaceFlux flux;
    private final Openings openings;
    private final double[] leakSlopes;
    private final int[] faces;
    private final double[] byLeft = new double[3];
    private final double[] byRight = new double[3];
    private final double[] byOwn = new double[3];

    /** Collective. {@code carried} are the volumes that have a potential, in the halo too. */
    public MassBalance(Velocities field, Isentrope gas, BitSet carried) {
        this.field = field;
        this.carried = carried;
        terrain = field.terrain();
        flux = new FaceFlux(field, gas, carried);
        openings = new Openings(field, carried, gas.streamMach());
        leakSlopes = openings.leakSlopes();
        ControlVolumes.Faces all = terrain.volumes().faces();
        faces = IntStream.range(0, all.count())
                .filter(face -> all.left()[face] < terrain.part().owned())
                .filter(face -> carried.get(all.left()[face]) && carried.get(all.right()[face]))
                .toArray();
    }

    /**
     * Sets the net outflow of each owned volume, from velocities that are up to date. Collective.
     *
     * @param circulation that of the far field's vortex
     */
    public void evaluate(double circulation, double[] outflow) {
        int[] left = terrain.volumes().faces().left();
        int[] right = terrain.volumes().faces().right();
        Arrays.fill(outflow, 0);
        for (int face : faces) {
            double mass = flux.through(face);
            outflow[left[face]] += mass;
            outflow[right[face]] -= mass;
        }
        openings.addTo(outflow, circulation);
    }

    /**
     * Adds the derivatives of a volume's outflow to a row, with the circulations fixed.
     *
     * @param exact the volumes whose velocities are differentiated, which brings their neighbours into the row. A face
     *     with any other on one side is taken to depend on its two potentials alone, which will not do if it is supersonic
     */
    public void differentiate(int volume, BitSet exact, SparseRow row) {
        Graph graph = terrain.graph();
        double diagonal = leakSlopes[volume];
        Arrays.fill(byOwn, 0);
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            int other = graph.neighbours()[k];
            if (carried.get(other)) {
                double conductance = exact.get(volume) && exact.get(other)
                        ? addVelocities(graph.edges()[k], volume < other, other, row)
                        : flux.conductance(graph.edges()[k]);
                row.add(other, conductance);
                diagonal += conductance;
            }
        }
        row.add(volume, -diagonal);
        if (exact.get(volume)) {
            field.differentiate(volume, 1, byOwn, row);
        }
    }

    /**
     * What makes a volume's outflow comparable with all others: one over its cross-section, if it is about as thick as
     * long. A thin one counts for less, or the round-off in its potential would rule every norm.
     */
    public double rowScale(int volume) {
        Graph graph = terrain.graph();
        double conductance = 0;
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            conductance += flux.perRise(graph.edges()[k]);
        }
        double side = terrain.volumes().sizes()[volume] / terrain.crossSection(volume);
        return 2 * terrain.volumes().dimension() / (conductance * side);
    }

    void ease(Easing easing) {
        flux.ease(easing);
    }

    private double addVelocities(int face, boolean fromLeft, int other, SparseRow row) {
        double conductance = flux.differentiate(face, byLeft, byRight);
        double sign = fromLeft ? 1 : -1;
        field.differentiate(other, sign, fromLeft ? byRight : byLeft, row);
        for (int d = 0; d < 3; d++) {
            byOwn[d] += sign * (fromLeft ? byLeft : byRight)[d];
        }
        return conductance;
    }
}
