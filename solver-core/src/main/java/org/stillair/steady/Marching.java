package org.stillair.steady;

/**
 * How a time-marching method takes its steps. A method reads only the parts that concern it.
 *
 * @param cfl the CFL number that the steps grow to, while they prove stable
 * @param averaging whether an explicit scheme averages its residuals implicitly
 * @param enthalpyDamping the share of the total enthalpy's excess that an explicit step removes; zero for none
 * @param sweeps the Gauss–Seidel sweeps of one linear solve, forward and back in turn
 * @param looseTurbulence whether turbulence takes a step of its own after the mean flow's
 * @param levels the most multigrid levels, counting the mesh itself
 * @param fullMultigrid whether a fresh solve starts from the coarse levels' own solutions
 */
public record Marching(
        Stages stages,
        double cfl,
        boolean averaging,
        double enthalpyDamping,
        LocalPreconditioner localPreconditioner,
        LinearSolver linearSolver,
        Product product,
        int sweeps,
        boolean looseTurbulence,
        int levels,
        Cycle cycle,
        boolean fullMultigrid) {

    /** More levels than most meshes can be coarsened to. */
    private static final int ALL_LEVELS = 8;

    /** Boundary layers are only halved on each level, which would make the W cycle of a viscous flow dear. */
    public static Marching defaults(SolverSettings.Method method, boolean viscous) {
        Stages stages =
                switch (method) {
                    case RUNGE_KUTTA -> Stages.FOUR_TWO;
                    case RK_SGS -> Stages.THREE;
                    default -> Stages.ONE;
                };
        return new Marching(
                stages,
                cflOf(method, stages, true),
                true,
                0,
                LocalPreconditioner.WEISS_SMITH,
                LinearSolver.GAUSS_SEIDEL,
                Product.FIRST_ORDER,
                method == SolverSettings.Method.BACKWARD_EULER ? 4 : 2,
                false,
                method == SolverSettings.Method.NEWTON_KRYLOV ? 1 : ALL_LEVELS,
                viscous ? Cycle.V : Cycle.W,
                true);
    }

    /** The CFL number that suits a method. Residual averaging doubles that of an explicit one. */
    public static double cflOf(SolverSettings.Method method, Stages stages, boolean averaging) {
        return switch (method) {
            case RUNGE_KUTTA -> (averaging ? 2 : 1) * stages.explicitCfl();
            case SGS, ADI -> 10;
            default -> 500;
        };
    }

    /** The matrices that multiply the residual of an explicit scheme, to bring the speeds of its waves together. */
    public enum LocalPreconditioner {
        WEISS_SMITH,
        VAN_LEER_LEE_ROE,
        NONE
    }

    /** What solves the linear system of a backward-Euler step. */
    public enum LinearSolver {
        GAUSS_SEIDEL,
        GMRES
    }

    /** The ways in which GMRES multiplies by the Jacobian. */
    public enum Product {
        FIRST_ORDER,
        FINITE_DIFFERENCE,
        EXACT
    }

    /** How often a multigrid level visits the next coarser one: once or twice. */
    public enum Cycle {
        V,
        W
    }
}
