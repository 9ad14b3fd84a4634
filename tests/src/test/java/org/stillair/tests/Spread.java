package org.stillair.tests;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stillair.mesh.Mesh;
import org.stillair.parallel.FlowSolver;
import org.stillair.partition.Partition;
import org.stillair.results.Coefficients;
import org.stillair.results.PotentialFindings;
import org.stillair.setup.FlowCase;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;

/**
 * An inviscid solve on some ranks, and what a checkpoint would keep of it.
 *
 * @param state the values of each node in turn, in the mesh's order
 */
record Spread(Outcome outcome, Coefficients forces, double[] state, Map<String, Double> memory) {

    static Spread of(Mesh mesh, FlowCase flowCase, int ranks) {
        return of(
                mesh,
                flowCase,
                SolverSettings.defaults(mesh.dimension(), false),
                ranks,
                Optional.empty(),
                Integer.MAX_VALUE);
    }

    /** Goes on from {@code start}, if there is one, and is interrupted after {@code mostSteps}. */
    static Spread of(
            Mesh mesh, FlowCase flowCase, SolverSettings settings, int ranks, Optional<Spread> start, int mostSteps) {
        Partition partition = Partition.of(MedianDual.of(mesh), ranks, ranks);
        int widest = mesh.dimension() + 4;
        double[] whole = new double[widest * mesh.nodeCount()];
        List<Spread> results = ThreadRanks.run(ranks, world -> {
            Subdomain part = partition.subdomain(world.rank(), new double[mesh.nodeCount()], new double[] {1, 0, 0});
            FlowSolver solver = new FlowSolver(part, world, flowCase, settings);
            int width = solver.unknowns();
            start.ifPresent(earlier -> {
                double[] own = new double[width * part.owned()];
                for (int volume = 0; volume < part.owned(); volume++) {
                    System.arraycopy(earlier.state, width * part.globalIds()[volume], own, width * volume, width);
                }
                solver.restore(own, earlier.memory);
            });
            Outcome outcome = solver.solve(step -> step.iteration() < mostSteps);
            double[] own = solver.state();
            for (int volume = 0; volume < part.owned(); volume++) {
                System.arraycopy(own, width * volume, whole, width * part.globalIds()[volume], width);
            }
            return new Spread(outcome, solver.forces().total(), whole, solver.memory());
        });
        return results.get(0);
    }

    PotentialFindings findings() {
        return PotentialFindings.in(outcome.memory()).orElseThrow();
    }

    /** The forces, of a solve that must have converged. */
    Coefficients converged() {
        if (outcome.status() != Outcome.Status.CONVERGED) {
            throw new AssertionError("the solve ended as " + outcome);
        }
        return forces;
    }
}
