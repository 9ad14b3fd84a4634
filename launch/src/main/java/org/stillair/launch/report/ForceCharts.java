package org.stillair.launch.report;

import java.util.List;
import java.util.function.BiConsumer;
import org.stillair.launch.comparison.Quantity;

/** The charts of the force coefficients against the angle or the mesh's size, with the user's data laid over them. */
final class ForceCharts {
    /** What can go on an axis, and its key in our files. */
    record Variable(String name, String key, String format, Quantity quantity, Axis axis) {}

    static final Variable ALPHA = new Variable("Angle", "alpha", "%.2f", Quantity.ALPHA, Axis.linear("α (degrees)"));
    static final Variable SIZE = new Variable(
            "Control volumes",
            "control_volumes",
            "%,.0f",
            Quantity.NODES,
            new Axis("Control volumes", Axis.Kind.DECADES));
    static final Variable LIFT = new Variable("Lift", "cl", "%.5f", Quantity.CL, Axis.linear("C_L"));
    static final Variable DRAG = new Variable("Drag", "cd", "%.6f", Quantity.CD, Axis.linear("C_D"));
    static final Variable MOMENT = new Variable("Pitching moment", "cm", "%.5f", Quantity.CM, Axis.linear("C_M"));
    static final List<Variable> FORCES = List.of(LIFT, DRAG, MOMENT);

    /** Two variables, and the chart that sets one against the other. */
    record Pair(Variable x, Variable y) {}

    private final Overlay overlay;
    private final BiConsumer<Chart, Pair> ours;

    /** {@code ours} adds our own points to a chart. */
    ForceCharts(Overlay overlay, BiConsumer<Chart, Pair> ours) {
        this.overlay = overlay;
        this.ours = ours;
    }

    List<Chart> polars() {
        return List.of(
                chart("Lift", ALPHA, LIFT),
                chart("Drag polar", DRAG, LIFT),
                chart("Drag", ALPHA, DRAG),
                chart("Pitching moment", ALPHA, MOMENT));
    }

    List<Chart> bySize() {
        return FORCES.stream().map(force -> chart(force.name(), SIZE, force)).toList();
    }

    private Chart chart(String title, Variable x, Variable y) {
        Chart chart = new Chart(title, x.axis(), y.axis());
        ours.accept(chart, new Pair(x, y));
        return overlay.lay(chart, x.quantity(), y.quantity());
    }
}
