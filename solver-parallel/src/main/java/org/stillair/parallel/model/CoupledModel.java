package org.stillair.parallel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stillair.comm.Communicator;
import org.stillair.flow.FlowResults;
import org.stillair.parallel.coupled.CoupledFlow;
import org.stillair.parallel.coupled.Regions;
import org.stillair.physics.Point;
import org.stillair.potential.Velocities;
import org.stillair.potential.terrain.Terrain;
import org.stillair.results.Field;
import org.stillair.results.HotSpot;
import org.stillair.setup.FlowCase;
import org.stillair.simd.Kernels;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.Subdomain;

/**
 * The Euler equations in a region, and the full-potential equation round it. Until it has a region it is a potential flow.
 *
 * <p>Its state lists for each volume the potential, whether the volume is in the region, and the Euler unknowns. Those
 * outside the region are the potential flow's, so that the region can grow into them.
 */
final class CoupledModel implements FlowModel {
    private static final int POTENTIAL = 0;
    private static final int IN_REGION = 1;
    private static final int EULER = 2;

    /** A polar's prediction blends states. A volume is in the region if it was in any of theirs. */
    private static final double TRACE = 1e-9;

    /** A predicted density or pressure below this share of the free stream's has overshot. */
    private static final double THINNEST = 0.02;

    private final PotentialModel potential;
    private final FlowCase flowCase;
    private final SolverSettings settings;
    private final Kernels kernels;
    private final Velocities field;
    private final Terrain terrain;
    private final Regions regions;
    private final int size;
    private BitSet region = new BitSet();
    private Optional<CoupledFlow> flow = Optional.empty();
    private double[] unknowns = {};

    CoupledModel(Subdomain part, Communicator ranks, FlowCase flowCase, SolverSettings settings, Kernels kernels) {
        this.flowCase = flowCase;
        this.settings = settings;
        this.kernels = kernels;
        potential = new PotentialModel(part, ranks, flowCase, settings, kernels);
        field = potential.shocks().field();
        terrain = field.terrain();
        regions = new Regions(potential.shocks());
        size = CoupledFlow.eulerUnknowns(part.volumes().dimension());
    }

    @Override
    public CoupledSolves begin() {
        return new CoupledSolves(this, potential, settings, kernels);
    }

    /** Empty while there is no region. */
    Optional<CoupledFlow> flow() {
        return flow;
    }

    /** The state of that flow, for a solver to work on. */
    double[] unknowns() {
        return unknowns;
    }

    boolean findsItsRegion() {
        return flowCase.eulerRegion().isEmpty();
    }

    BitSet region() {
        return region;
    }

    /** Brings the velocities up to date with the state. */
    void update() {
        flow.ifPresentOrElse(it -> it.update(unknowns), potential::update);
    }

    /** The region that the present state calls for, if that is not the one that it has. */
    Optional<BitSet> betterRegion() {
        update();
        if (flowCase.eulerRegion().isPresent()) {
            return flowCase.eulerRegion()
                    .filter(given -> flow.isEmpty())
                    .map(regions::given)
                    .filter(given -> terrain.total(given) > 0);
        }
        return regions.isOutgrown(region) ? Optional.of(regions.roundShocks(region)) : Optional.empty();
    }

    /** Goes on from the present state with a region that holds the present one. */
    void growTo(BitSet larger) {
        adopt(state(), larger);
    }

    private void adopt(double[] values, BitSet chosen) {
        BitSet transonic = findsItsRegion() ? new BitSet() : regions.transonic();
        potential.release();
        flow = Optional.empty();
        region = chosen;
        CoupledFlow made = new CoupledFlow(field, region, transonic, flowCase, kernels);
        made.turnTo(potential.alpha());
        unknowns = new double[made.distribution().length()];
        for (int volume = 0; volume < terrain.part().owned(); volume++) {
            if (made.potentialAt(volume) >= 0) {
                unknowns[made.potentialAt(volume)] = values[volume * width() + POTENTIAL];
            }
            if (made.eulerAt(volume) >= 0) {
                System.arraycopy(values, volume * width() + EULER, unknowns, made.eulerAt(volume), size);
            }
        }
        made.constrain(unknowns);
        flow = Optional.of(made);
    }

    @Override
    public void turnTo(double alpha) {
        potential.turnTo(alpha);
        flow.ifPresent(it -> it.turnTo(alpha));
    }

    @Override
    public FlowResults results() {
        points();
        return potential.resultsOfPoints();
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(results().fields());
        double[] flags = new double[terrain.count()];
        region.stream().forEach(volume -> flags[volume] = 1);
        fields.add(new Field("euler_region", 1, flags));
        return fields;
    }

    private double[] points() {
        update();
        double[] points = potential.transfer();
        flow.ifPresent(it -> region.stream()
                .forEach(volume -> System.arraycopy(unknowns, it.eulerAt(volume), points, volume * Point.WIDTH, size)));
        return points;
    }

    @Override
    public HotSpot hotSpot() {
        return flow.map(it -> {
                    int[] volumes = it.volumes();
                    return HotSpots.of(it, unknowns, terrain.volumes().centers(), entry -> Math.max(0, volumes[entry]));
                })
                .orElseGet(potential::hotSpot);
    }

    @Override
    public int width() {
        return EULER + size;
    }

    @Override
    public double[] state() {
        double[] points = points();
        double[] values = new double[width() * terrain.part().owned()];
        for (int volume = 0; volume < terrain.part().owned(); volume++) {
            int at = flow.isPresent() ? flow.get().potentialAt(volume) : volume;
            values[volume * width() + POTENTIAL] =
                    at < 0 ? 0 : (flow.isPresent() ? unknowns : potential.unknowns())[at];
            values[volume * width() + IN_REGION] = region.get(volume) ? 1 : 0;
            System.arraycopy(points, volume * Point.WIDTH, values, volume * width() + EULER, size);
        }
        return values;
    }

    @Override
    public Map<String, Double> restore(double[] ownedState, Map<String, Double> memory) {
        double[] values = ownedState.clone();
        BitSet stored = new BitSet();
        double ambient = flowCase.flow().gas().ambientPressure();
        for (int volume = 0; volume < terrain.part().owned(); volume++) {
            int at = volume * width() + EULER;
            potential.unknowns()[volume] = values[volume * width() + POTENTIAL];
            stored.set(volume, Math.abs(values[volume * width() + IN_REGION]) > TRACE);
            values[at + Point.DENSITY] = Math.max(THINNEST, values[at + Point.DENSITY]);
            values[at + Point.PRESSURE] = Math.max((THINNEST - 1) * ambient, values[at + Point.PRESSURE]);
            System.arraycopy(values, at + Point.VELOCITY, field.values(), 3 * volume, size - Point.VELOCITY);
        }
        terrain.refresh(stored);
        BitSet chosen = flowCase.eulerRegion().map(regions::given).orElseGet(() -> regions.completed(stored));
        BitSet lost = (BitSet) stored.clone();
        lost.andNot(chosen);
        // Inside its region a state has no potential, so it cannot start a case whose region is smaller.
        boolean usable = terrain.total(lost) == 0;
        if (usable && terrain.total(stored) > 0) {
            adopt(values, chosen);
            return memory;
        }
        region = new BitSet();
        flow = Optional.empty();
        if (!usable) {
            Arrays.fill(potential.unknowns(), 0);
        }
        return usable ? memory : Map.of();
    }
}
