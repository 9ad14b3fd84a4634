package org.stillair.parallel.coupled;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stillair.flow.DiscreteFlow;
import org.stillair.partition.Partition;
import org.stillair.physics.Point;
import org.stillair.potential.Isentrope;
import org.stillair.potential.terrain.Terrain;
import org.stillair.setup.FlowCase;
import org.stillair.simd.Kernels;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.Subdomain;

/**
 * The Euler equations on a rank's share of their region. To them the potential flow round it is a halo, whose values
 * are transferred from its velocities.
 */
final class EulerPart {
    private final Subdomain part;
    private final DiscreteFlow flow;
    private final Isentrope gas;
    private final int size;

    /** For each volume here, where its unknowns begin in a coupled state; absent for one of the potential flow. */
    private final int[] places;

    private final double[] state;
    private final double[] residual;
    private final double[] massFluxes;

    /** The faces between the overlap and the Euler region's inside, on which its potentials see the Euler mass flux. */
    private final int[] seam;

    /** Collective. */
    EulerPart(Terrain terrain, Zones zones, PackedRows rows, FlowCase flowCase, Kernels kernels) {
        int[] owned = zones.euler().get(0, terrain.part().owned()).stream().toArray();
        part = Partition.within(terrain.part(), terrain.graph(), owned);
        flow = DiscreteFlow.of(part, terrain.ranks(), flowCase, kernels);
        gas = new Isentrope(flowCase.flow().mach());
        size = flow.distribution().size();
        places = Arrays.stream(part.globalIds()).map(rows::eulerAt).toArray();
        state = flow.uniformState();
        residual = new double[state.length];
        ControlVolumes.Faces faces = part.volumes().faces();
        massFluxes = new double[faces.count()];
        seam = IntStream.range(0, faces.count())
                .filter(face -> faces.left()[face] < part.owned())
                .filter(face -> zones.potential().get(volume(faces.left()[face]))
                        != zones.potential().get(volume(faces.right()[face])))
                .toArray();
    }

    DiscreteFlow flow() {
        return flow;
    }

    Subdomain part() {
        return part;
    }

    /** The rank's own number for a volume here. */
    int volume(int own) {
        return part.globalIds()[own];
    }

    int place(int own) {
        return places[own];
    }

    /** The state that was last loaded. */
    double[] state() {
        return state;
    }

    int[] seam() {
        return seam;
    }

    void load(double[] coupled, double[] velocities) {
        for (int own = 0; own < places.length; own++) {
            if (places[own] == PackedRows.ABSENT) {
                gas.transfer(velocities, volume(own), size - Point.VELOCITY, state, own * size);
            } else {
                System.arraycopy(coupled, places[own], state, own * size, size);
            }
        }
    }

    /** Sets the Euler rows of a coupled residual, and adds to each volume's outflow of mass what crosses the seam. */
    void evaluate(double[] coupled, double[] outflow) {
        flow.residual(state, residual, massFluxes);
        scatter(residual, coupled);
        ControlVolumes.Faces faces = part.volumes().faces();
        for (int face : seam) {
            outflow[volume(faces.left()[face])] += massFluxes[face];
            outflow[volume(faces.right()[face])] -= massFluxes[face];
        }
    }

    /** Copies the owned Euler rows of a coupled vector into a vector of this part. */
    void gather(double[] coupled, double[] values) {
        for (int own = 0; own < part.owned(); own++) {
            System.arraycopy(coupled, places[own], values, own * size, size);
        }
    }

    /** The reverse of {@link #gather}. */
    void scatter(double[] values, double[] coupled) {
        for (int own = 0; own < part.owned(); own++) {
            System.arraycopy(values, own * size, coupled, places[own], size);
        }
    }
}
