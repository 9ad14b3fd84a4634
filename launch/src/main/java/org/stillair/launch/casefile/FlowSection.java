package org.stillair.launch.casefile;

import java.util.OptionalDouble;
import org.stillair.setup.Flow;
import org.stillair.setup.Flow.Equations;
import org.stillair.setup.Flow.Turbulence;
import org.stillair.setup.WallTreatment;

/** The keys of {@code [flow]}. */
final class FlowSection {
    private static final double SEA_LEVEL_KELVIN = 288.15;

    private FlowSection() {}

    static Flow read(Table table, boolean cutCells) {
        var equations = table.key("equations", Choices.of(Equations.class));
        boolean incompressible = table.key("incompressible", Type.FLAG).or(false);
        displace(table, incompressible ? "mach" : "beta");
        var beta = table.key("beta", Type.number("from 0.1 to 1000", value -> value >= 0.1 && value <= 1000));
        var mach = table.key("mach", Type.POSITIVE);
        var alpha = table.key("alpha", Type.number("from -180 to 180 degrees", degrees -> Math.abs(degrees) <= 180));
        var lift = table.key("lift", Type.NUMBER);
        var reynolds = table.key("reynolds", Type.POSITIVE);
        var reynoldsLength = table.key("reynolds-length", Type.POSITIVE);
        var temperature = table.key("temperature", Type.number("above zero, in kelvin", kelvin -> kelvin > 0));
        var turbulence = table.key("turbulence", Choices.of(Turbulence.class));
        var wallModel = table.key("wall-model", Choices.of(WallTreatment.Model.class));
        var wallLayer = table.key("wall-layer", Choices.of(WallTreatment.Layer.class));
        table.refuseUnknown();

        lift.value().ifPresent(given -> alpha.refuse("cannot be given together with flow.lift, which solves for it"));
        if (incompressible) {
            mach.refuse("cannot be given together with flow.incompressible = true, which is the limit of Mach 0");
        } else {
            beta.refuse("has no effect without flow.incompressible = true");
        }
        Flow flow = new Flow(
                equations.required("say which to solve, such as \"euler\" or \"rans\""),
                incompressible ? 0 : mach.required("give the free stream's Mach number"),
                lift.value().isPresent() ? 0 : alpha.or(0.0),
                reynolds.value().orElse(0.0) / reynoldsLength.or(1.0),
                incompressible ? SEA_LEVEL_KELVIN : temperature.or(SEA_LEVEL_KELVIN),
                turbulence.or(Turbulence.SA_NEG),
                lift.value().map(OptionalDouble::of).orElseGet(OptionalDouble::empty));
        if (flow.viscous()) {
            reynolds.required("viscous flow needs a Reynolds number");
        }
        if (wallModel.or(WallTreatment.Model.NONE) == WallTreatment.Model.NONE) {
            wallLayer.refuse("has no effect without flow.wall-model");
        } else if (flow.turbulent()) {
            // Like the turbulence model, it is left unused by other equations.
            flow = flow.with(new WallTreatment(
                    wallModel.or(WallTreatment.Model.NONE), wallLayer.or(WallTreatment.Layer.STRAIGHT)));
        }
        if (flow.wall().layer() == WallTreatment.Layer.CURVED && !cutCells) {
            throw wallLayer.fault("has no effect without mesh.cells = \"cut\"");
        }
        return incompressible ? flow.madeIncompressible(beta.or(Flow.DEFAULT_BETA)) : flow;
    }

    /** An option cannot take a key out of a file, so one that changes the medium does that to the other medium's. */
    private static void displace(Table table, String key) {
        Entry choice = table.entries().get("incompressible");
        Entry other = table.entries().get(key);
        if (choice != null
                && other != null
                && choice.origin().line() == 0
                && other.origin().line() > 0) {
            table.forget(key);
        }
    }
}
