package org.stillair.launch.casefile;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.stillair.setup.Flow;
import org.stillair.steady.Marching;
import org.stillair.steady.Marching.Cycle;
import org.stillair.steady.Marching.LinearSolver;
import org.stillair.steady.Marching.LocalPreconditioner;
import org.stillair.steady.Marching.Product;
import org.stillair.steady.SolverSettings.Method;
import org.stillair.steady.Stages;

/** The keys of {@code [solver]} that belong to the time-marching methods. One that a method would ignore is refused. */
final class MarchingKeys {
    private static final Set<Stages> EXPLICIT = Set.of(Stages.CLASSICAL, Stages.FOUR_TWO, Stages.FIVE_THREE);
    private static final Set<Stages> PRECONDITIONED = Set.of(Stages.TWO, Stages.THREE);
    private static final Type<Double> SHARE = Type.number("from 0 to 1", share -> share >= 0 && share <= 1);

    private final Table table;

    private MarchingKeys(Table table) {
        this.table = table;
    }

    static Marching read(Table table, Method method, Flow flow) {
        return new MarchingKeys(table).read(method, flow);
    }

    private Marching read(Method method, Flow flow) {
        Marching defaults = Marching.defaults(method, flow.viscous());
        Need marches = new Need(method != Method.NEWTON_KRYLOV, "a time-marching method, such as \"rk-sgs\"");
        Need explicit = new Need(method == Method.RUNGE_KUTTA, "method = \"runge-kutta\"");
        Need backward = new Need(method == Method.BACKWARD_EULER, "method = \"backward-euler\"");

        Stages stages = stages(method, defaults.stages());
        boolean averaging = key("residual-averaging", Type.FLAG, explicit, defaults.averaging());
        double cfl = key("cfl", Type.POSITIVE, marches, Marching.cflOf(method, stages, averaging));
        double damping = key("enthalpy-damping", SHARE, explicit, 0.0);
        LocalPreconditioner local = key(
                "local-preconditioner",
                Choices.of(LocalPreconditioner.class),
                explicit,
                defaults.localPreconditioner());
        LinearSolver linear = key("linear-solver", Choices.of(LinearSolver.class), backward, defaults.linearSolver());
        Product product = key(
                "product",
                Choices.of(Product.class),
                new Need(linear == LinearSolver.GMRES, "linear-solver = \"gmres\""),
                defaults.product());
        Need sweeping = new Need(
                method == Method.RK_SGS || (backward.met && linear == LinearSolver.GAUSS_SEIDEL),
                "method = \"rk-sgs\", or \"backward-euler\" with Gauss–Seidel");
        int sweeps = key("sweeps", Type.integer(1, 1000), sweeping, defaults.sweeps());
        Need transported = new Need(
                backward.met && flow.turbulent() && flow.turbulence().equations() > 0,
                "method = \"backward-euler\" and a turbulence model with equations of its own");
        boolean loose = key("loose-turbulence", Type.FLAG, transported, defaults.looseTurbulence());
        Setting<Integer> asked = table.key("multigrid-levels", Type.integer(1, 20));
        int levels = marches.met ? asked.or(defaults.levels()) : defaults.levels();
        // A case as solved has these two, and must still run on one grid when only the levels are changed.
        Cycle cycle = key("cycle", Choices.of(Cycle.class), marches, defaults.cycle());
        boolean full = key("full-multigrid", Type.FLAG, marches, defaults.fullMultigrid());
        return new Marching(
                stages, cfl, averaging, damping, local, linear, product, sweeps, loose, levels, cycle, full);
    }

    /** What a key needs to have any effect, and whether the case has it. */
    private record Need(boolean met, String words) {}

    private <T> T key(String name, Type<T> type, Need need, T fallback) {
        return valueOf(table.key(name, type), need, fallback);
    }

    private static <T> T valueOf(Setting<T> setting, Need need, T fallback) {
        if (need.met) {
            return setting.or(fallback);
        }
        setting.refuse("has no effect without " + need.words);
        return fallback;
    }

    private Stages stages(Method method, Stages fallback) {
        Setting<Stages> setting =
                table.key("stages", Choices.among(List.copyOf(EnumSet.complementOf(EnumSet.of(Stages.ONE)))));
        Need staged = new Need(
                method == Method.RUNGE_KUTTA || method == Method.RK_SGS, "method = \"runge-kutta\" or \"rk-sgs\"");
        Stages stages = valueOf(setting, staged, fallback);
        Set<Stages> offered = method == Method.RUNGE_KUTTA ? EXPLICIT : PRECONDITIONED;
        if (staged.met && !offered.contains(stages)) {
            throw setting.fault("of " + Choices.word(method) + " must be one of: "
                    + offered.stream().sorted().map(Choices::word).collect(Collectors.joining(", ")));
        }
        return stages;
    }
}
