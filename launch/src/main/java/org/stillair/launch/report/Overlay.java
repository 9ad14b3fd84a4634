package org.stillair.launch.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stillair.launch.casefile.ReportOptions;
import org.stillair.launch.comparison.Quantity;
import org.stillair.launch.comparison.Source;
import org.stillair.launch.comparison.Zone;
import org.stillair.launch.report.Series.Style;

/** The user's reference data. It remembers what has found a chart, so that none is left out in silence. */
final class Overlay {
    private final List<Zone> zones = new ArrayList<>();
    private final ReportOptions options;
    private final Set<Source> unshown = new LinkedHashSet<>();

    Overlay(ReportOptions options) {
        options.compare().forEach(source -> zones.addAll(source.read()));
        unshown.addAll(options.compare());
        this.options = options;
    }

    ReportOptions options() {
        return options;
    }

    /** The file's label is left out where a zone's own title says enough. */
    String labelOf(Zone zone) {
        if (zone.title().isEmpty()) {
            return zone.source().label();
        }
        return options.compare().size() == 1 ? zone.title() : zone.source().label() + ": " + zone.title();
    }

    List<Zone> zonesWith(Quantity quantity) {
        return zones.stream().filter(zone -> zone.has(quantity)).toList();
    }

    /** Lays every zone that has both quantities over a chart. */
    Chart lay(Chart chart, Quantity x, Quantity y) {
        zonesWith(y).stream()
                .filter(zone -> zone.has(x))
                // The lift and drag of a grid study are no drag polar.
                .filter(zone -> x != Quantity.CD || !zone.has(Quantity.NODES) || zone.has(Quantity.ALPHA))
                .forEach(zone -> lay(chart, zone.source(), labelOf(zone), zone.get(x), zone.get(y)));
        return chart;
    }

    void lay(Chart chart, Source source, String label, double[] x, double[] y) {
        long earlier = chart.series().stream()
                .filter(it -> it.style() == Style.REFERENCE)
                .count();
        chart.add(label, Style.REFERENCE, (int) earlier, x, y);
        unshown.remove(source);
    }

    List<String> omissions() {
        return unshown.stream()
                .map(source ->
                        source.file().getFileName() + " fits none of these charts. Data for a wing needs a column"
                                + " eta, or one zone for each of report.stations.")
                .toList();
    }
}
