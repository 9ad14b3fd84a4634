package org.stillair.launch.casefile;

import java.util.Map;
import org.stillair.input.InputException;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Scheme;
import org.stillair.setup.WallTreatment;
import org.stillair.steady.SolverSettings;

/** Refuses what cannot work with cut cells, a wall model or the {@code lp} limiter. */
record CutFit(Table flowTable, Table schemeTable, Table solverTable, Table boundaryTable) {
    void require(
            boolean cut,
            int dimension,
            FlowCase flowCase,
            SolverSettings settings,
            Map<String, BoundaryEntry> boundaries) {
        Flow flow = flowCase.flow();
        boolean lp = flowCase.scheme().limiter() == Scheme.Limiter.LP;
        if (lp && (dimension != 2 || flow.incompressible())) {
            throw schemeTable.fault("limiter", "= \"lp\" is for compressible flow in 2D");
        }
        if (cut) {
            requireCutFlow(flow);
            requireCutNumerics(flowCase.scheme(), settings);
        } else if (flow.wall().layer() == WallTreatment.Layer.CURVED) {
            throw flowTable.fault("wall-layer", "has no effect without mesh.cells = \"cut\"");
        }
        if (flow.wall().modelled() && flow.turbulence().equations() != 1) {
            throw flowTable.fault(
                    "wall-model", "needs flow.turbulence = \"sa-neg\" or \"sa\", whose wall layer it models");
        }
        if (cut || flow.wall().modelled()) {
            String cause = cut ? "on cut cells" : "with a wall model";
            requireNewton(settings, cause);
            requireAdiabatic(flow, boundaries, cause);
        } else if (lp) {
            requireNewton(settings, "with the lp limiter");
        }
    }

    /** A turbulent flow's wall distance, and the sizes of its cells, are those of the generator's own walls. */
    void requireSameWalls(Flow flow, Map<String, BoundaryKind> generated, Map<String, BoundaryEntry> boundaries) {
        boundaries.forEach((name, entry) -> {
            if (flow.turbulent()
                    && entry.kind() instanceof BoundaryKind.Wall != generated.get(name) instanceof BoundaryKind.Wall) {
                throw fault(name, "cannot be made a wall, or cease to be one, in turbulent flow on cut cells");
            }
        });
    }

    private void requireCutFlow(Flow flow) {
        if (flow.hasPotential()) {
            throw flowTable.fault(
                    "equations",
                    "= " + TomlText.quoted(Choices.word(flow.equations()))
                            + " needs a body-fitted mesh: its Kutta condition is set at a node on the trailing edge");
        }
        if (flow.viscous() && !flow.turbulent()) {
            throw flowTable.fault(
                    "equations",
                    "= \"navier-stokes\" needs a body-fitted mesh: cut cells are too coarse for a laminar layer");
        }
        if (flow.turbulent() && !flow.wall().modelled()) {
            throw flowTable.fault(
                    "wall-model",
                    "must be \"analytic\", \"ode\" or \"slip\" for RANS on cut cells, which cannot resolve the sublayer");
        }
        if (flow.turbulent() && flow.turbulence() != Flow.Turbulence.SA_NEG) {
            throw flowTable.fault(
                    "turbulence", "must be \"sa-neg\" on cut cells, whose second-order transport may undershoot zero");
        }
    }

    private void requireCutNumerics(Scheme scheme, SolverSettings settings) {
        if (scheme.flux().central()) {
            throw schemeTable.fault(
                    "flux",
                    "is a central scheme, which needs a body-fitted mesh; cut cells take an upwind flux such as \"roe\"");
        }
        if (scheme.limiter() == Scheme.Limiter.SLIP) {
            throw schemeTable.fault("limiter", "= \"slip\" needs a body-fitted mesh");
        }
        if (settings.sequencing() > 0) {
            throw solverTable.fault("sequencing", "must be 0 on cut cells, which have no coarse levels");
        }
    }

    private void requireNewton(SolverSettings settings, String cause) {
        if (settings.method() != SolverSettings.Method.NEWTON_KRYLOV) {
            throw solverTable.fault("method", "must be \"newton-krylov\" " + cause);
        }
        if (settings.marching().levels() > 1) {
            throw solverTable.fault("multigrid-levels", "must be 1 " + cause);
        }
    }

    private void requireAdiabatic(Flow flow, Map<String, BoundaryEntry> boundaries, String cause) {
        boundaries.forEach((name, entry) -> {
            if (flow.viscous()
                    && entry.kind() instanceof BoundaryKind.Wall wall
                    && wall.temperature().isPresent()) {
                throw fault(name, "has a temperature, but walls are adiabatic " + cause);
            }
        });
    }

    private InputException fault(String boundary, String complaint) {
        Entry entry = boundaryTable.entries().get(boundary);
        return (entry == null ? boundaryTable.origin() : entry.origin())
                .fault(TomlText.dotted(BoundarySection.NAME, boundary) + " " + complaint);
    }
}
