package org.stillair.launch.report;

import static org.stillair.launch.comparison.Quantity.CF;
import static org.stillair.launch.comparison.Quantity.CHORD_FRACTION;
import static org.stillair.launch.comparison.Quantity.CP;
import static org.stillair.launch.comparison.Quantity.SPAN_FRACTION;
import static org.stillair.launch.comparison.Quantity.X;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.launch.comparison.Quantity;
import org.stillair.launch.comparison.Zone;
import org.stillair.launch.report.Series.Style;

/** The charts of a 3D flow: the values along cuts across the span, and the pressure seen from above. */
final class WingCharts {
    private static final List<Double> USUAL_STATIONS = List.of(0.1, 0.3, 0.5, 0.7, 0.85, 0.95);
    private static final int MOST_STATIONS_FROM_DATA = 12;

    /** Reference data belongs to a station if it is within this fraction of the span. */
    private static final double SAME_STATION = 0.005;

    private record Cut(double fraction, double place, Interval chord, Section section) {
        String title() {
            return "η = " + Numbers.brief(fraction);
        }
    }

    private final Walls walls;
    private final Overlay overlay;
    private final List<Cut> cuts = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();

    WingCharts(Walls walls, SolvedCase solved, Overlay overlay) {
        this.walls = walls;
        this.overlay = overlay;
        Interval span = walls.extent(walls.spanwise());
        double root = Math.max(span.min(), Math.min(span.max(), 0));
        double tip = span.max() - root >= 0.99 * (root - span.min()) ? span.max() : span.min();
        double length = Math.copySign(overlay.options().span().orElse(Math.abs(tip - root)), tip - root);
        for (double fraction : stations()) {
            // A plane at the very root or tip would only touch the walls.
            double place = root + Math.min(1 - 1e-6, fraction == 0 ? 1e-6 : fraction) * length;
            List<Trace> traces = walls.cut(place);
            Interval chord = Section.chordOf(traces);
            if (chord.length() > 0) {
                Axis axis = Axis.linear("x/c").from(0).upTo(1);
                cuts.add(new Cut(
                        fraction, place, chord, new Section(traces, solved.boundaries(), axis, chord::fractionOf)));
            } else {
                omissions.add("No wall crosses the station η = " + Numbers.brief(fraction) + ".");
            }
        }
    }

    List<Chart> pressure(double mach) {
        return Chart.alike(cuts.stream()
                .map(cut -> compared(cut.section().pressure("Pressure at " + cut.title(), mach), cut, CP))
                .toList());
    }

    List<Chart> friction() {
        return Chart.alike(cuts.stream()
                .map(cut -> compared(cut.section().friction("Skin friction at " + cut.title()), cut, CF))
                .map(Spikes::cutOff)
                .toList());
    }

    List<String> omissions() {
        return omissions;
    }

    /** The span runs across the page and the stream down it. */
    Chart planform() {
        Raster raster = new Raster(walls.extent(walls.spanwise()), walls.extent(0));
        raster.paint(walls.grid(), walls.grid().field("cp"), walls.spanwise(), 0, walls.up());
        String across = walls.spanwise() == 1 ? "y" : "z";
        Chart chart = new FieldPicture(raster)
                .chart("Pressure on the upper side, and the stations", across, "x", "C_p", Double.NaN);
        for (Cut cut : cuts) {
            double[] ends = {cut.chord().min(), cut.chord().max()};
            chart.add("", Style.OUTLINE, 0, new double[] {cut.place(), cut.place()}, ends);
        }
        return chart;
    }

    private List<Double> stations() {
        if (!overlay.options().stations().isEmpty()) {
            return overlay.options().stations();
        }
        List<Double> measured = overlay.zonesWith(SPAN_FRACTION).stream()
                .flatMapToDouble(zone -> Arrays.stream(zone.get(SPAN_FRACTION)))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        return measured.isEmpty() || measured.size() > MOST_STATIONS_FROM_DATA ? USUAL_STATIONS : measured;
    }

    private Chart compared(Chart chart, Cut cut, Quantity quantity) {
        List<Zone> zones = overlay.zonesWith(quantity).stream()
                .filter(zone -> zone.has(CHORD_FRACTION) || zone.has(X))
                .toList();
        for (Zone zone : zones) {
            double[] x = zone.has(CHORD_FRACTION)
                    ? zone.get(CHORD_FRACTION)
                    : Arrays.stream(zone.get(X)).map(cut.chord()::fractionOf).toArray();
            List<Zone> ofFile = zones.stream()
                    .filter(other -> other.source().equals(zone.source()))
                    .toList();
            if (zone.has(SPAN_FRACTION)) {
                int[] here = IntStream.range(0, x.length)
                        .filter(row -> Math.abs(zone.get(SPAN_FRACTION)[row] - cut.fraction()) <= SAME_STATION)
                        .toArray();
                if (here.length > 0) {
                    overlay.lay(
                            chart, zone.source(), overlay.labelOf(zone), pick(x, here), pick(zone.get(quantity), here));
                }
            } else if (ofFile.size() == overlay.options().stations().size()
                    && overlay.options().stations().get(ofFile.indexOf(zone)) == cut.fraction()) {
                overlay.lay(chart, zone.source(), zone.source().label(), x, zone.get(quantity));
            }
        }
        return chart;
    }

    private static double[] pick(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }
}
