package org.stillair.launch.casefile;

import java.util.Map;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.steady.SolverSettings;

/** Refuses what a flow with a potential cannot have. */
final class PotentialFit {
    /** How nearly a boundary's ratios must be the free stream's, which is as many digits as users tend to give. */
    private static final double SAME = 1e-4;

    private PotentialFit() {}

    static void requireSubsonicGas(Table table, Flow flow) {
        if (flow.hasPotential() && flow.incompressible()) {
            throw table.fault(
                    "incompressible",
                    "cannot be given together with " + equations(flow)
                            + ", which is incompressible at a low Mach number by itself: give mach = 0.01 instead");
        }
        if (flow.hasPotential() && flow.mach() >= 1) {
            throw table.fault(
                    "mach",
                    "must be below 1 with " + equations(flow)
                            + ", whose far field is that of a subsonic stream; \"euler\" takes any Mach number");
        }
    }

    static void requireNewton(Table table, SolverSettings settings, Flow flow) {
        if (!flow.hasPotential()) {
            return;
        }
        String reason = equations(flow) + ": the potential's equation is elliptic, and has no waves to march in time";
        if (settings.method() != SolverSettings.Method.NEWTON_KRYLOV) {
            throw table.fault("method", "must be \"newton-krylov\" with " + reason);
        }
        if (settings.time().isPresent()) {
            throw table.fault("time-step", "cannot be given together with " + reason);
        }
        String ownStart = " with " + equations(flow) + ", which starts from incompressible flow and smeared shocks";
        if (settings.sequencing() > 0) {
            throw table.fault("sequencing", "must be 0" + ownStart);
        }
        if (settings.startup() != SolverSettings.Startup.PSEUDO_TIME) {
            throw table.fault("startup", "has no effect" + ownStart);
        }
        if (settings.schedule().isPresent()) {
            throw table.fault("schedule", "must be \"adaptive\"" + ownStart);
        }
    }

    /** A potential flow has one total pressure and temperature, and its boundaries pass the free stream's mass flux. */
    static void requireFreeStream(Table table, Map<String, BoundaryEntry> entries, Flow flow) {
        if (!flow.hasPotential()) {
            return;
        }
        BoundaryKind.Inflow stream = BoundaryKind.Inflow.ofFreeStream(flow.mach());
        boolean open = false;
        for (Map.Entry<String, BoundaryEntry> entry : entries.entrySet()) {
            BoundaryKind kind = entry.getValue().kind();
            boolean other = kind instanceof BoundaryKind.Inflow inflow
                    && Math.max(
                                    Math.abs(inflow.totalPressure() - stream.totalPressure()),
                                    Math.abs(inflow.totalTemperature() - stream.totalTemperature()))
                            > SAME;
            if (other || (kind instanceof BoundaryKind.Outflow outflow && Math.abs(outflow.pressure() - 1) > SAME)) {
                Entry given = table.entries().get(entry.getKey());
                throw (given == null ? table.origin() : given.origin())
                        .fault("boundary " + entry.getKey() + " must have the free stream's own values with "
                                + equations(flow)
                                + ", which passes the free stream's mass flux; leave them out, or solve \"euler\"");
            }
            open |= kind instanceof BoundaryKind.FarField || kind instanceof BoundaryKind.Inflow;
        }
        if (!open) {
            throw table.origin()
                    .fault(equations(flow) + " needs a \"farfield\" or an \"inflow\" for the stream to enter by");
        }
    }

    private static String equations(Flow flow) {
        return "flow.equations = \"" + Choices.word(flow.equations()) + "\"";
    }
}
