package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stillair.mesh.Vector3;

/** How wide cells may be at each place: the least that any of its sources allows. */
public record SizeField(List<Source> sources) {
    /**
     * Asks for cells of some width within {@code reach} of a straight line, which may be a point.
     *
     * @param growth how much wider cells may be for each unit of distance beyond that. Each width then fills a band
     *     some 1 / growth cells deep.
     */
    public record Source(Vector3 from, Vector3 to, double width, double reach, double growth) {
        /** Lets a cell pass that is as wide as asked but for round-off. */
        private static final double SLACK = 1 + 1e-9;

        public static Source at(Vector3 point, double width, double growth) {
            return new Source(point, point, width, 0, growth);
        }

        /** Judges a square by the circle round it, so that no direction is favoured. */
        boolean allows(Vector3 center, double side) {
            Vector3 along = to.minus(from);
            double projection = center.minus(from).dot(along);
            Vector3 nearest = from.towards(to, projection <= 0 ? 0 : Math.min(1, projection / along.dot(along)));
            double gap = center.minus(nearest).length() - Math.sqrt(0.5) * side - reach;
            return side <= SLACK * (width + growth * Math.max(0, gap));
        }
    }

    public SizeField(Source... sources) {
        this(List.of(sources));
    }

    /** The finer of two fields, everywhere. */
    public SizeField and(SizeField other) {
        return new SizeField(
                Stream.concat(sources.stream(), other.sources.stream()).toList());
    }

    /** The sources for which a square is too wide. No other can object to a part of it. */
    SizeField unmetBy(Vector3 center, double side) {
        List<Source> unmet = new ArrayList<>();
        for (Source source : sources) {
            if (!source.allows(center, side)) {
                unmet.add(source);
            }
        }
        return new SizeField(unmet);
    }
}
