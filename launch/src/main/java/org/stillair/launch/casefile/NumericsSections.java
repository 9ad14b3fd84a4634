package org.stillair.launch.casefile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stillair.physics.flux.FluxKind;
import org.stillair.setup.Flow;
import org.stillair.setup.Scheme;
import org.stillair.setup.Scheme.Limiter;
import org.stillair.steady.FixedSchedule;
import org.stillair.steady.SolverSettings;
import org.stillair.steady.SolverSettings.Method;
import org.stillair.steady.SolverSettings.Preconditioning;
import org.stillair.steady.SolverSettings.Startup;
import org.stillair.steady.TimeSpan;

/** The keys of {@code [scheme]} and {@code [solver]}. Their defaults are those of the records that they fill. */
final class NumericsSections {
    /** The default tolerance of each time step, whose own error is larger. */
    private static final double UNSTEADY_TOLERANCE = 1e-7;

    /** The default limit of a marching method, whose steps are many and cheap. */
    private static final int MARCHING_STEPS = 100_000;

    private static final Type<Double> FRACTION = Type.number("between 0 and 1", value -> value > 0 && value < 1);

    private NumericsSections() {}

    static Scheme scheme(Table table) {
        Scheme defaults = Scheme.DEFAULT;
        Scheme scheme = new Scheme(
                table.key("flux", Choices.of(FluxKind.class)).or(defaults.flux()),
                table.key("limiter", Choices.of(Limiter.class)).or(defaults.limiter()));
        table.refuseUnknown();
        return scheme;
    }

    /** Refuses a scheme that the flow has no use for. */
    static void requireFit(Table table, Scheme scheme, Flow flow) {
        if (flow.incompressible() && !scheme.flux().servesLiquids()) {
            throw table.fault("flux", "is a flux of gas dynamics; incompressible flow takes \"roe\" or \"rusanov\"");
        }
        if (flow.incompressible() && scheme.limiter() == Limiter.SLIP) {
            throw table.fault("limiter", "is for shocks, which incompressible flow has none of");
        }
    }

    static SolverSettings solver(Table table, Flow flow, Scheme scheme, SolverSettings defaults) {
        Method method = table.key("method", Choices.of(Method.class)).or(defaults.method());
        boolean marches = method != Method.NEWTON_KRYLOV;
        boolean unsteady = table.entries().containsKey("time-step");
        Preconditioning preconditioner =
                table.key("preconditioner", Choices.of(Preconditioning.class)).or(defaults.preconditioner());
        Startup startup = table.key("startup", Choices.of(Startup.class)).or(defaults.startup());
        Setting<Integer> sequencing = table.key("sequencing", Type.integer(0, 10));
        SolverSettings settings = new SolverSettings(
                method,
                preconditioner,
                startup,
                sequencing.or(defaults.sequencing()),
                table.key("tolerance", FRACTION).or(unsteady ? UNSTEADY_TOLERANCE : defaults.tolerance()),
                table.key("max-iterations", Type.integer(1, Integer.MAX_VALUE))
                        .or(marches ? MARCHING_STEPS : defaults.maxIterations()),
                table.key("fill", Type.integer(0, 10)).or(defaults.fill()),
                table.key("blocks", Type.integer(1, Integer.MAX_VALUE))
                        .value()
                        .map(OptionalInt::of)
                        .orElse(defaults.blocks()),
                schedule(table, flow),
                MarchingKeys.read(table, method, flow, scheme),
                time(table, flow));
        if (settings.sequencing() > 0 && (marches || unsteady)) {
            throw sequencing.fault(
                    unsteady
                            ? "cannot start an unsteady flow; give a steady solution with --restart"
                            : "is for newton-krylov; a time-marching method starts from coarse levels with full-multigrid");
        }
        return settings;
    }

    private static Optional<TimeSpan> time(Table table, Flow flow) {
        Setting<Double> step = table.key("time-step", Type.POSITIVE);
        Setting<Double> end = table.key("end-time", Type.POSITIVE);
        // These are the last keys, and a misspelt one must not be reported as missing.
        table.refuseUnknown();
        if (step.value().isEmpty()) {
            end.refuse("has no effect without time-step");
        } else if (flow.lift().isPresent()) {
            throw step.fault("cannot be given together with flow.lift: an unsteady flow has no one lift to solve for");
        }
        return step.value().map(length -> new TimeSpan(length, end.required("say how far an unsteady run is to go")));
    }

    private static Optional<FixedSchedule> schedule(Table table, Flow flow) {
        boolean fixed = table.key("schedule", Choices.of(List.of("adaptive", "fixed")))
                .or("adaptive")
                .equals("fixed");
        var firstCfl = table.key("first-cfl", Type.POSITIVE);
        var growth = table.key("cfl-growth", Type.number("at least 1", value -> value >= 1));
        var lag = table.key("jacobian-lag", Type.integer(1, 100));
        var newtonSwitch = table.key("newton-switch", FRACTION);
        var exponent = table.key("cfl-exponent", Type.POSITIVE);
        var startTolerance = table.key("start-tolerance", FRACTION);
        var newtonTolerance = table.key("newton-tolerance", FRACTION);
        if (!fixed) {
            List.of(firstCfl, growth, lag, newtonSwitch, exponent, startTolerance, newtonTolerance)
                    .forEach(key -> key.refuse("has no effect unless schedule = \"fixed\""));
            return Optional.empty();
        }
        FixedSchedule papers = flow.viscous() ? FixedSchedule.VISCOUS : FixedSchedule.INVISCID;
        return Optional.of(new FixedSchedule(
                firstCfl.or(papers.firstCfl()),
                growth.or(papers.cflGrowth()),
                lag.or(papers.jacobianLag()),
                newtonSwitch.or(papers.newtonSwitch()),
                exponent.or(papers.cflExponent()),
                startTolerance.or(papers.startTolerance()),
                newtonTolerance.or(papers.newtonTolerance())));
    }
}
