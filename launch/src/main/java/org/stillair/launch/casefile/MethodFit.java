package org.stillair.launch.casefile;

import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.physics.Gas;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.FlowCase;
import org.stillair.steady.SolverSettings;

/** Refuses a solver that cannot work on the case's mesh or boundaries. */
final class MethodFit {
    private MethodFit() {}

    static void requireGridLines(Table solver, SolverSettings settings, Mesh mesh) {
        if (settings.method() != SolverSettings.Method.ADI) {
            return;
        }
        Cells cells = mesh.cells();
        for (int cell = 0; cell < cells.count(); cell++) {
            CellType type = cells.types()[cell];
            if (type != CellType.QUADRILATERAL && type != CellType.HEXAHEDRON) {
                throw solver.fault(
                        "method",
                        "= \"adi\" needs grid lines, which only a mesh of quadrilaterals or hexahedra has, and this one has a "
                                + Choices.word(type) + " at "
                                + mesh.middleOf(cells.nodesOf(cell)).format(mesh.dimension())
                                + "; \"rk-sgs\" works on any mesh");
            }
        }
    }

    /** Damping draws total enthalpy towards the free stream's, so nothing may enter with another. */
    static void requireUniformEnthalpy(Table solver, SolverSettings settings, FlowCase flowCase) {
        double mach = flowCase.flow().mach();
        double stream = 1 + 0.5 * (Gas.GAMMA - 1) * mach * mach;
        for (BoundaryKind kind : flowCase.boundaries()) {
            boolean other =
                    kind instanceof BoundaryKind.Inflow inflow && Math.abs(inflow.totalTemperature() - stream) > 1e-12;
            if (other && settings.marching().enthalpyDamping() > 0) {
                throw solver.fault(
                        "enthalpy-damping",
                        "would change the answer: an inflow's total-temperature is not the free stream's, " + stream);
            }
        }
    }
}
