package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.comm.Solo;
import org.stillair.flow.BoxFlows;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.parallel.FlowSolver;
import org.stillair.results.Coefficients;
import org.stillair.results.WallValues;
import org.stillair.setup.FlowCase;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;

/** A converged flow on one rank, whose volumes keep the numbers of the mesh's nodes. */
record SolvedFlow(Mesh mesh, FlowSolver solver) {
    static SolvedFlow of(Path path, String... settings) {
        CaseFile file = CaseFile.read(path, List.of(settings));
        CaseMesh source = file.loadMesh();
        var solved = file.on(source);
        return of(source.mesh(), solved.flowCase(), solved.settings());
    }

    static SolvedFlow of(Mesh mesh, FlowCase flowCase, SolverSettings settings) {
        Subdomain whole = Subdomain.whole(MedianDual.of(mesh), BoxFlows.wallDistance(mesh, flowCase));
        FlowSolver solver = new FlowSolver(whole, new Solo(), flowCase, settings);
        assertThat(solver.solve(step -> true).status()).isEqualTo(Outcome.Status.CONVERGED);
        return new SolvedFlow(mesh, solver);
    }

    Coefficients forces() {
        return solver.forces().total();
    }

    int nearest(double x, double y) {
        return IntStream.range(0, mesh.nodeCount())
                .boxed()
                .min(Comparator.comparingDouble(node -> Vector3.at(mesh.points(), node)
                        .minus(new Vector3(x, y, 0))
                        .length()))
                .orElseThrow();
    }

    double[] field(String name) {
        return solver.fields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow()
                .values();
    }

    double friction(double x) {
        WallValues wall = solver.walls().get(0);
        int point = IntStream.of(wall.volumes()).boxed().toList().indexOf(nearest(x, 0));
        return wall.friction()[3 * point];
    }
}
