package org.stillair.steady;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * How a steady solution is sought. None of it changes the answer.
 *
 * @param sequencing how many coarse levels are solved first, to start from
 * @param tolerance the residual at which the run has converged
 * @param maxIterations the most nonlinear steps or cycles to take, in each time step if there are any
 * @param fill the level of fill, p, of the ILU(p) factors
 * @param blocks how many blocks the mesh is cut into, over all ranks; empty for one to a rank
 * @param schedule the schedule to follow instead of steering by what the steps show
 * @param time empty for a steady flow
 */
public record SolverSettings(
        Method method,
        Preconditioning preconditioner,
        Startup startup,
        int sequencing,
        double tolerance,
        int maxIterations,
        int fill,
        OptionalInt blocks,
        Optional<FixedSchedule> schedule,
        Marching marching,
        Optional<TimeSpan> time) {

    /** The defaults in three dimensions, which serve in two as well. */
    public static final SolverSettings DEFAULT = defaults(3, true);

    /**
     * Fill is cheap in a plane, and boundary layers gain most from it. In space a second level nearly doubles the
     * factors.
     */
    public static SolverSettings defaults(int dimension, boolean viscous) {
        int fillInAPlane = viscous ? 4 : 2;
        int fill = dimension == 2 ? fillInAPlane : 1;
        return new SolverSettings(
                Method.NEWTON_KRYLOV,
                Preconditioning.SCHUR,
                Startup.PSEUDO_TIME,
                0,
                1e-10,
                1000,
                fill,
                OptionalInt.empty(),
                Optional.empty(),
                Marching.defaults(Method.NEWTON_KRYLOV, viscous),
                Optional.empty());
    }

    public SolverSettings withFill(int level) {
        return new SolverSettings(
                method,
                preconditioner,
                startup,
                sequencing,
                tolerance,
                maxIterations,
                level,
                blocks,
                schedule,
                marching,
                time);
    }

    /** How many blocks the mesh is cut into for so many ranks. */
    public int blocksFor(int ranks) {
        return blocks.orElse(ranks);
    }

    /** How many levels below the mesh a solve uses. One that is not {@code cold} needs none to start from. */
    public int coarseLevels(boolean cold) {
        return Math.max(marching.levels() - 1, cold ? sequencing : 0);
    }

    /** The settings of the solves within the time steps, whose limit on steps holds for each and is kept elsewhere. */
    public SolverSettings withinTimeSteps() {
        return new SolverSettings(
                method,
                preconditioner,
                startup,
                sequencing,
                tolerance,
                Integer.MAX_VALUE,
                fill,
                blocks,
                schedule,
                marching,
                Optional.empty());
    }

    /** How many states a solve has to keep to go on: the present one, and in an unsteady flow the one before. */
    public int timeLevels() {
        return time.isPresent() ? 2 : 1;
    }

    /** The nonlinear solvers. All but the first march in pseudo-time, and can drive multigrid. */
    public enum Method {
        NEWTON_KRYLOV,
        BACKWARD_EULER,
        RUNGE_KUTTA,
        LU_SGS,
        SGS,
        RK_SGS,
        ADI
    }

    /** The preconditioners of the Krylov solver. */
    public enum Preconditioning {
        SCHUR,
        SCHUR_GMRES,
        SCHWARZ,
        JACOBI,
        NONE
    }

    /** The ways of reaching the neighbourhood where Newton's method converges. */
    public enum Startup {
        PSEUDO_TIME,
        HOMOTOPY
    }
}
