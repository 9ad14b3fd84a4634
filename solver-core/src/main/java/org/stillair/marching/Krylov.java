package org.stillair.marching;

import java.util.Optional;
import java.util.function.Consumer;
import org.stillair.linear.Fgmres;
import org.stillair.linear.LinearOperator;
import org.stillair.steady.Marching;
import org.stillair.steady.NewtonSystem;

/** A relaxation by GMRES, with one of the three matrix–vector products of Anderson, Rausch and Bonhaus (1996). */
final class Krylov implements Relaxation {
    /** Solving further would be wasted on a step that is only a step in time. */
    private static final double TOLERANCE = 0.1;

    private final Level level;
    private final NewtonSystem system;
    private final Linearized matrix;
    private final Optional<FaceJacobians> faces;
    private final LinearOperator operator;
    private final Consumer<Fgmres.Result> listener;

    Krylov(
            Level level,
            NewtonSystem system,
            Equations equations,
            Marching.Product product,
            Consumer<Fgmres.Result> listener) {
        this.level = level;
        this.system = system;
        this.listener = listener;
        matrix = new Linearized(level, system, equations);
        faces = product == Marching.Product.EXACT ? Optional.of(level.problem().faceJacobians()) : Optional.empty();
        LinearOperator whole =
                switch (product) {
                    case FIRST_ORDER -> system.approximate();
                    case FINITE_DIFFERENCE -> system.differenced(level.state(), level.residual(), level::residualOf);
                    case EXACT -> system.with(faces.orElseThrow()::accumulate);
                };
        operator = (x, y) -> {
            whole.apply(x, y);
            equations.mask(y);
        };
    }

    @Override
    public void refresh(double cfl) {
        matrix.refresh(cfl);
        faces.ifPresent(jacobians -> jacobians.linearize(level.state()));
    }

    @Override
    public void solve(double[] residual, double[] update) {
        listener.accept(system.solve(operator, residual, TOLERANCE, update));
    }

    @Override
    public void observe() {
        matrix.observe();
    }
}
