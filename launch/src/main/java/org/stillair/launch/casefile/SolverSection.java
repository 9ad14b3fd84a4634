package org.stillair.launch.casefile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stillair.setup.Flow;
import org.stillair.steady.FixedSchedule;
import org.stillair.steady.SolverSettings;
import org.stillair.steady.SolverSettings.Method;
import org.stillair.steady.SolverSettings.Preconditioning;
import org.stillair.steady.SolverSettings.Startup;
import org.stillair.steady.TimeSpan;

/** The keys of {@code [solver]}. Their defaults are those of the records that they fill. */
final class SolverSection {
    /** The default tolerance of each time step, whose own error is larger. */
    private static final double UNSTEADY_TOLERANCE = 1e-7;

    /** The default limit of a marching method, whose steps are many and cheap. */
    private static final int MARCHING_STEPS = 100_000;

    private static final Type<Double> FRACTION = Type.number("between 0 and 1", value -> value > 0 && value < 1);

    private SolverSection() {}

    static SolverSettings read(Table table, Flow flow, SolverSettings defaults) {
        Method method = table.key("method", Choices.of(Method.class)).or(defaults.method());
        boolean marches = method != Method.NEWTON_KRYLOV;
        boolean unsteady = table.entries().containsKey("time-step");
        Preconditioning preconditioner =
                table.key("preconditioner", Choices.of(Preconditioning.class)).or(defaults.preconditioner());
        Startup startup = table.key("startup", Choices.of(Startup.class)).or(defaults.startup());
        return new SolverSettings(
                method,
                preconditioner,
                startup,
                table.key("sequencing", Type.integer(0, 10)).or(defaults.sequencing()),
                table.key("tolerance", FRACTION).or(unsteady ? UNSTEADY_TOLERANCE : defaults.tolerance()),
                table.key("max-iterations", Type.integer(1, Integer.MAX_VALUE))
                        .or(marches ? MARCHING_STEPS : defaults.maxIterations()),
                table.key("fill", Type.integer(0, 10)).or(defaults.fill()),
                table.key("blocks", Type.integer(1, Integer.MAX_VALUE))
                        .value()
                        .map(OptionalInt::of)
                        .orElse(defaults.blocks()),
                schedule(table, flow),
                MarchingKeys.read(table, method, flow),
                time(table));
    }

    private static Optional<TimeSpan> time(Table table) {
        Setting<Double> step = table.key("time-step", Type.POSITIVE);
        Setting<Double> end = table.key("end-time", Type.POSITIVE);
        // These are the last keys, and a misspelt one must not be reported as missing.
        table.refuseUnknown();
        if (step.value().isEmpty()) {
            end.refuse("has no effect without time-step");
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
