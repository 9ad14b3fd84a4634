package org.stillair.launch.casefile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stillair.cases.cut.Adaptation;
import org.stillair.cases.cut.CutMesh;
import org.stillair.cases.cut.CutRecipe;
import org.stillair.cases.cut.Tiles;
import org.stillair.comm.Solo;
import org.stillair.mesh.Vector3;
import org.stillair.parallel.FlowSolver;
import org.stillair.setup.BoundaryKind;
import org.stillair.steady.Outcome;
import org.stillair.volumes.Subdomain;

/** The cut cells of a case, as generated or as adapted to its flow. */
record CutCells(CutRecipe recipe, String description) {
    /** The share of the cells that a cycle halves. */
    private static final double SHARE = 0.15;

    /** A flow that only has to show where its features are need not be better than this. */
    private static final double TOLERANCE = 1e-4;

    private static final int MOST_STEPS = 60;

    CaseMesh mesh() {
        return mesh(recipe.cut(), List.of());
    }

    /**
     * Solves on one rank and refines, so many times. The mesh thus depends on the case alone: any number of ranks
     * finds the same one, and a restart finds it again.
     */
    CaseMesh adapted(int cycles, Function<CaseMesh, Case> complete) {
        CutRecipe refined = recipe;
        List<String> notes = new ArrayList<>();
        for (int cycle = 1; cycle <= cycles; cycle++) {
            CutMesh cells = refined.cut();
            Case solved = complete.apply(mesh(cells, List.of()));
            FlowSolver solver = new FlowSolver(
                    Subdomain.whole(cells.volumes(), cells.wallDistance()),
                    new Solo(),
                    solved.flowCase(),
                    solved.settings());
            Outcome outcome = solver.solve(step -> step.residual() > TOLERANCE && step.iteration() < MOST_STEPS);
            notes.add(String.format(
                    Locale.ROOT,
                    "adaptation %d refined %,d cells from a flow with a residual of %.0e%s",
                    cycle,
                    cells.volumes().count(),
                    outcome.residual(),
                    outcome.residual() > TOLERANCE ? ", which had not settled" : ""));
            refined = refined.refined(Adaptation.halving(cells, Adaptation.roughness(cells, speeds(solver)), SHARE));
        }
        return mesh(refined.cut(), notes);
    }

    /** Speed shows shocks, wakes and stagnation alike, in either medium. */
    private static double[] speeds(FlowSolver solver) {
        double[] velocity = solver.fields().stream()
                .filter(field -> field.name().equals("velocity"))
                .findFirst()
                .orElseThrow()
                .values();
        return IntStream.range(0, velocity.length / 3)
                .mapToDouble(cell -> Vector3.at(velocity, cell).length())
                .toArray();
    }

    private CaseMesh mesh(CutMesh cells, List<String> notes) {
        Map<String, BoundaryKind> kinds = new HashMap<>();
        for (int patch = 0; patch < cells.kinds().size(); patch++) {
            kinds.put(cells.volumes().patches().get(patch).name(), cells.kinds().get(patch));
        }
        Tiles tiles = Tiles.of(cells);
        return new CaseMesh(tiles.mesh(), description, kinds, notes, Optional.empty(), Optional.of(tiles));
    }
}
