package org.stillair.launch.report;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.stillair.launch.report.Series.Style;
import org.stillair.launch.report.Trace.Sample;
import org.stillair.launch.report.Trace.Side;
import org.stillair.physics.Gas;

/**
 * The walls in one plane, and the charts of the values along them.
 *
 * @param boundaries the names of all the case's boundaries
 * @param abscissa turns the mesh's x into the value on {@code axis}
 */
record Section(List<Trace> traces, List<String> boundaries, Axis axis, DoubleUnaryOperator abscissa) {

    /** The extent along x. */
    static Interval chordOf(List<Trace> traces) {
        Interval chord = Interval.EMPTY;
        for (Trace trace : traces) {
            for (Sample sample : trace.samples()) {
                chord = chord.including(sample.x());
            }
        }
        return chord;
    }

    /** Marks the pressure of sonic flow, if the flow reaches it. */
    Chart pressure(String title, double mach) {
        Chart chart = chart(title, new Axis("C_p", Axis.Kind.REVERSED), Sample::cp);
        double sonic = sonicPressure(mach);
        return mach < 1 && chart.extent(Series::y).getMin() < sonic ? chart.guide("Sonic", sonic) : chart;
    }

    Chart friction(String title) {
        return chart(title, Axis.linear("C_f"), Sample::cf);
    }

    /** The pressure coefficient at which isentropic flow from a stream of this Mach number turns sonic. */
    static double sonicPressure(double mach) {
        double gamma = Gas.GAMMA;
        double temperature = (2 + (gamma - 1) * mach * mach) / (gamma + 1);
        return 2 / (gamma * mach * mach) * (Math.pow(temperature, gamma / (gamma - 1)) - 1);
    }

    private Chart chart(String title, Axis ordinate, ToDoubleFunction<Sample> quantity) {
        Chart chart = new Chart(title, axis, ordinate);
        List<Integer> walls = traces.stream().map(Trace::boundary).distinct().toList();
        for (Trace trace : traces) {
            boolean lower = trace.side() == Side.LOWER;
            // Colour tells the walls apart if there are several, and otherwise the sides.
            int colour = walls.size() > 1 ? walls.indexOf(trace.boundary()) : lower ? 1 : 0;
            Style style = lower && walls.size() > 1 ? Style.DASHED : Style.LINE;
            double[] x = trace.values(sample -> abscissa.applyAsDouble(sample.x()));
            chart.add(nameOf(trace), style, colour, x, trace.values(quantity));
        }
        return chart;
    }

    private String nameOf(Trace trace) {
        String wall = trace.boundary() < boundaries.size() ? boundaries.get(trace.boundary()) : "wall";
        return trace.side() == Side.NONE
                ? wall
                : wall + ", " + trace.side().name().toLowerCase(Locale.ROOT);
    }
}
