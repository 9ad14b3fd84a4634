package org.stillair.launch.casefile;

import java.util.List;
import java.util.Optional;
import org.stillair.physics.Vectors;
import org.stillair.setup.Flow;
import org.stillair.setup.Region;

/** The keys of {@code [euler-region]}: a box, or a plane, or neither. */
final class RegionSection {
    static final String NAME = "euler-region";

    private final Setting<double[]> lowest;
    private final Setting<double[]> highest;
    private final Setting<double[]> point;
    private final Setting<double[]> normal;

    RegionSection(Table table, Flow flow) {
        lowest = table.key("min", Type.POINT);
        highest = table.key("max", Type.POINT);
        point = table.key("point", Type.POINT);
        normal = table.key("normal", Type.POINT);
        table.refuseUnknown();
        if (flow.equations() != Flow.Equations.EULER_POTENTIAL) {
            // One case then serves to compare the models, with --set flow.equations.
            return;
        }
        if (isBox()) {
            List.of(point, normal)
                    .forEach(key -> key.refuse("cannot be given together with min and max, which make a box"));
            lowest.required("a box needs both of its corners");
            highest.required("a box needs both of its corners");
        } else if (point.value().isPresent() || normal.value().isPresent()) {
            point.required("a plane needs a point on it");
            if (Vectors.length(normal.required("give the direction from the plane into the Euler region")) == 0) {
                throw normal.fault("must not be zero: it points from the plane into the Euler region");
            }
        }
    }

    /** Empty if the region is to be found. */
    Optional<Region> inDimension(int dimension) {
        if (lowest.value().isEmpty() || highest.value().isEmpty()) {
            return point.value().flatMap(on -> normal.value().map(into -> new Region.HalfSpace(on, into)));
        }
        double[] from = lowest.value().get().clone();
        double[] to = highest.value().get().clone();
        for (int d = 0; d < dimension; d++) {
            if (from[d] >= to[d]) {
                throw highest.fault("must be above min in " + "xyz".charAt(d)
                        + (d == 2 ? "; on a 3D mesh, give each corner three coordinates" : ""));
            }
        }
        if (dimension == 2) {
            from[2] = 0;
            to[2] = 0;
        }
        return Optional.of(new Region.Box(from, to));
    }

    private boolean isBox() {
        return lowest.value().isPresent() || highest.value().isPresent();
    }
}
