package org.stillair.launch.casefile;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow.Equations;
import org.stillair.setup.Flow.Turbulence;
import org.stillair.setup.Scheme.Limiter;
import org.stillair.steady.Marching.LocalPreconditioner;
import org.stillair.steady.SolverSettings.Method;
import org.stillair.steady.SolverSettings.Preconditioning;
import org.stillair.steady.SolverSettings.Startup;

/** Something that a case may have, which {@link Combinations} does not allow with something else. */
@SuppressWarnings("ImmutableEnumChecker") // The finders have no state.
enum Feature {
    MESH_FILE("mesh.file", it -> it.gives("mesh.file")),
    CUT_CELLS("mesh.cells", Facts::cut),
    THREE_DIMENSIONS(Facts::threeDimensions),
    NO_GRID_LINES(Facts::cellWithoutGridLines),

    POTENTIAL("flow.equations", it -> it.flow().hasPotential()),
    COUPLED("flow.equations", it -> it.flow().equations() == Equations.EULER_POTENTIAL),
    INVISCID("flow.equations", it -> !it.flow().viscous()),
    VISCOUS("flow.equations", it -> it.flow().viscous()),
    LAMINAR("flow.equations", it -> it.flow().equations() == Equations.NAVIER_STOKES),
    INCOMPRESSIBLE("flow.incompressible", it -> it.flow().incompressible()),
    SUPERSONIC("flow.mach", it -> it.flow().mach() >= 1),
    TARGET_LIFT("flow.lift", it -> it.flow().lift().isPresent()),
    POSITIVE_TURBULENCE("flow.turbulence", it -> it.hasTurbulence(model -> model != Turbulence.SA_NEG)),
    OTHER_THAN_SPALART_ALLMARAS("flow.turbulence", it -> it.hasTurbulence(model -> model.equations() != 1)),
    WALL_MODEL("flow.wall-model", it -> it.flow().wall().modelled()),
    RESOLVED_SUBLAYER(
            "flow.wall-model", it -> it.flow().turbulent() && !it.flow().wall().modelled()),

    WALL_TEMPERATURE(it -> it.boundary(
            kind -> kind instanceof BoundaryKind.Wall wall && wall.temperature().isPresent())),
    VORTEX(it -> it.boundary(kind -> kind instanceof BoundaryKind.FarField far && far.vortex())),
    SYMMETRY_PLANE(it -> it.boundary(BoundaryKind.Symmetry.class::isInstance)),
    OWN_BOUNDARY_VALUES(Facts::boundaryWithOwnValues),
    OTHER_TOTAL_TEMPERATURE(Facts::inflowOfOtherTemperature),
    CHANGED_WALL(Facts::changedWall),
    NO_WAY_IN(Facts::noWayIn),

    GAS_FLUX("scheme.flux", it -> !it.scheme().flux().servesLiquids()),
    CENTRAL_FLUX("scheme.flux", it -> it.scheme().flux().central()),
    FLUX_THAT_ALTERS_ENTHALPY("scheme.flux", it -> !it.scheme().flux().preservesEnthalpy()),
    SLIP_LIMITER("scheme.limiter", it -> it.scheme().limiter() == Limiter.SLIP),
    LP_LIMITER("scheme.limiter", it -> it.scheme().limiter() == Limiter.LP),

    NEWTON_KRYLOV("solver.method", it -> it.settings().method() == Method.NEWTON_KRYLOV),
    MARCHING("solver.method", it -> it.settings().method() != Method.NEWTON_KRYLOV),
    ADI("solver.method", it -> it.settings().method() == Method.ADI),
    NO_PRECONDITIONER("solver.preconditioner", it -> it.settings().preconditioner() == Preconditioning.NONE),
    MULTIGRID("solver.multigrid-levels", it -> it.gives("solver.multigrid-levels")),
    SEQUENCING("solver.sequencing", it -> it.settings().sequencing() > 0),
    HOMOTOPY("solver.startup", it -> it.settings().startup() == Startup.HOMOTOPY),
    FIXED_SCHEDULE("solver.schedule", it -> it.settings().schedule().isPresent()),
    UNSTEADY("solver.time-step", it -> it.settings().time().isPresent()),
    ENTHALPY_DAMPING("solver.enthalpy-damping", it -> it.settings().marching().enthalpyDamping() > 0),
    VAN_LEER_LEE_ROE(
            "solver.local-preconditioner",
            it -> it.settings().marching().localPreconditioner() == LocalPreconditioner.VAN_LEER_LEE_ROE);

    private final Function<Facts, Optional<Mention>> finder;

    /** One that a key decides. */
    Feature(String key, Predicate<Facts> present) {
        this(facts -> present.test(facts) ? Optional.of(facts.mention(key)) : Optional.empty());
    }

    Feature(Function<Facts, Optional<Mention>> finder) {
        this.finder = finder;
    }

    /** Empty if the case does not have it, or if that is not known yet. */
    Optional<Mention> in(Facts facts) {
        return finder.apply(facts);
    }
}
