package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.stillair.flow.BoxFlows;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.mesh.Mesh;
import org.stillair.parallel.FlowSolver;
import org.stillair.partition.Hierarchy;
import org.stillair.partition.Partition;
import org.stillair.results.Coefficients;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Frame;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;

/** A converged flow, found without the command. */
record Solution(Coefficients forces, double alpha, int steps) {
    static Solution of(Path file, int ranks, String... settings) {
        CaseFile caseFile = CaseFile.read(file, List.of(settings));
        CaseMesh source = caseFile.loadMesh();
        Case solved = caseFile.on(source);
        return of(source.mesh(), solved.flowCase(), solved.settings(), ranks);
    }

    static Solution of(Mesh mesh, FlowCase flowCase) {
        return of(mesh, flowCase, SolverSettings.DEFAULT, 1);
    }

    static Solution of(Mesh mesh, FlowCase flowCase, SolverSettings settings, int ranks) {
        Partition partition = Partition.of(MedianDual.of(mesh), ranks, ranks);
        double[] distance = BoxFlows.wallDistance(mesh, flowCase);
        double[] stream = Frame.of(flowCase.flow(), flowCase.reference()).stream();
        Hierarchy hierarchy = new Hierarchy(partition, distance, settings.coarseLevels(false), true);
        return ThreadRanks.run(ranks, world -> {
                    Subdomain part = partition.subdomain(world.rank(), distance, stream);
                    FlowSolver solver = new FlowSolver(
                            part, hierarchy.below(part, world.rank(), stream), world, flowCase, settings);
                    Outcome outcome = solver.solve(step -> true);
                    assertThat(outcome.status()).isEqualTo(Outcome.Status.CONVERGED);
                    return new Solution(solver.forces().total(), solver.alpha(), outcome.iterations());
                })
                .get(0);
    }
}
