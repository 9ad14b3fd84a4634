package org.stillair.launch.casefile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stillair.setup.Flow;
import org.stillair.setup.Scheme;
import org.stillair.setup.Scheme.Flux;
import org.stillair.setup.Scheme.Limiter;
import org.stillair.steady.FixedSchedule;
import org.stillair.steady.SolverSettings;
import org.stillair.steady.SolverSettings.Method;
import org.stillair.steady.SolverSettings.Preconditioning;
import org.stillair.steady.SolverSettings.Startup;

/** The keys of {@code [scheme]} and {@code [solver]}. Their defaults are those of the records that they fill. */
final class NumericsSections {
    private static final Type<Flux> FLUX =
            Choices.of(Flux.class, "hllc", "ausm", "hcusp", "rusanov", "jst", "jst-matrix");
    private static final Type<Method> METHOD =
            Choices.of(Method.class, "backward-euler", "runge-kutta", "lu-sgs", "sgs", "rk-sgs", "adi");
    private static final Type<Double> FRACTION = Type.number("between 0 and 1", value -> value > 0 && value < 1);

    private NumericsSections() {}

    static Scheme scheme(Table table) {
        Scheme defaults = Scheme.DEFAULT;
        Scheme scheme = new Scheme(
                table.key("flux", FLUX).or(defaults.flux()),
                table.key("limiter", Choices.of(Limiter.class, "slip", "lp")).or(defaults.limiter()));
        table.refuseUnknown();
        return scheme;
    }

    static SolverSettings solver(Table table, Flow flow, SolverSettings defaults) {
        SolverSettings settings = new SolverSettings(
                table.key("method", METHOD).or(defaults.method()),
                table.key("preconditioner", Choices.of(Preconditioning.class)).or(defaults.preconditioner()),
                table.key("startup", Choices.of(Startup.class)).or(defaults.startup()),
                table.key("sequencing", Type.integer(0, 10)).or(defaults.sequencing()),
                table.key("tolerance", FRACTION).or(defaults.tolerance()),
                table.key("max-iterations", Type.integer(1, Integer.MAX_VALUE)).or(defaults.maxIterations()),
                table.key("fill", Type.integer(0, 10)).or(defaults.fill()),
                table.key("blocks", Type.integer(1, Integer.MAX_VALUE))
                        .value()
                        .map(OptionalInt::of)
                        .orElse(defaults.blocks()),
                schedule(table, flow));
        table.unavailable("multigrid-levels");
        table.unavailable("cycle");
        table.refuseUnknown();
        return settings;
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
