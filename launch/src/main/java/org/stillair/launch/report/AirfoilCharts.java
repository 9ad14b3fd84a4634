package org.stillair.launch.report;

import static org.stillair.launch.comparison.Quantity.CF;
import static org.stillair.launch.comparison.Quantity.CHORD_FRACTION;
import static org.stillair.launch.comparison.Quantity.CP;
import static org.stillair.launch.comparison.Quantity.X;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.stillair.launch.comparison.Quantity;
import org.stillair.launch.comparison.Zone;
import org.stillair.launch.output.VtuGrid;
import org.stillair.launch.report.Series.Style;
import org.stillair.launch.report.Trace.Sample;

/** The charts of a 2D flow: the values along its walls, and the speed or Mach number round them. */
final class AirfoilCharts {
    private final Walls walls;
    private final List<Trace> traces;
    private final Interval along;
    private final SolvedCase solved;
    private final Overlay overlay;

    AirfoilCharts(Walls walls, SolvedCase solved, Overlay overlay) {
        this.walls = walls;
        this.solved = solved;
        this.overlay = overlay;
        traces = walls.lines();
        along = walls.extent(0);
    }

    /** Pressure, and in viscous flow also friction. */
    List<Chart> alongWalls(double mach) {
        Section section = new Section(traces, solved.boundaries(), Axis.linear("x"), x -> x);
        Chart pressure = compared(section.pressure("Pressure", mach), CP);
        return solved.viscous()
                ? List.of(pressure, Spikes.cutOff(compared(section.friction("Skin friction"), CF)))
                : List.of(pressure);
    }

    /** Reads the flow's files one at a time, so that the whole field is never in memory. */
    Chart speedField(List<Path> grids) throws IOException {
        Interval height = walls.extent(1);
        double size = Math.max(along.length(), 2 * height.length());
        // More room above than below, where a lifting airfoil has its suction and its shock.
        Raster raster = new Raster(
                new Interval(along.at(0.5) - 1.05 * size, along.at(0.5) + 1.15 * size),
                new Interval(height.at(0.5) - 0.45 * size, height.at(0.5) + 0.65 * size));
        for (Path file : grids) {
            VtuGrid grid = new VtuGrid(file);
            raster.paint(grid, grid.field(solved.incompressible() ? "speed" : "mach"), 0, 1, 2);
        }
        FieldPicture picture = new FieldPicture(raster);
        Chart chart = solved.incompressible()
                ? picture.chart("Speed over the free stream's", "x", "y", "U", Double.NaN)
                : picture.chart("Mach number", "x", "y", "M", 1);
        traces.forEach(trace -> chart.add("", Style.OUTLINE, 0, trace.values(Sample::x), trace.values(Sample::height)));
        return chart;
    }

    private Chart compared(Chart chart, Quantity quantity) {
        double chord = solved.number("reference.length");
        // Walls that are not one chord long, such as a slat, a main element and a flap, are measured from the origin.
        double nose = Math.abs(along.length() / chord - 1) < 0.02 ? along.min() : 0;
        for (Zone zone : overlay.zonesWith(quantity)) {
            if (zone.has(CHORD_FRACTION) && !zone.has(X)) {
                double[] x = Arrays.stream(zone.get(CHORD_FRACTION))
                        .map(part -> nose + part * chord)
                        .toArray();
                overlay.lay(chart, zone.source(), overlay.labelOf(zone), x, zone.get(quantity));
            }
        }
        return overlay.lay(chart, X, quantity);
    }
}
