package org.stillair.physics.wall;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.stillair.physics.wall.WallFunction.Fidelity;

/**
 * How many faces of an {@link OdeWall} have had to do with less than the whole model.
 *
 * @param sourceless those without the pressure gradient and convection
 * @param analytic those with the law of the wall
 */
public record FallBacks(long sourceless, long analytic) {
    public static final FallBacks NONE = new FallBacks(0, 0);

    /** The names under which a solve remembers those of its last step, and their sum over all its steps. */
    public static final String LAST = "wall-fall-backs";

    public static final String ALL = "all-wall-fall-backs";

    /** Those that a solve's memory has under a name. */
    public static Optional<FallBacks> in(Map<String, Double> memory, String name) {
        return Optional.ofNullable(memory.get(name + "-sourceless"))
                .map(sourceless -> new FallBacks(
                        sourceless.longValue(),
                        memory.getOrDefault(name + "-analytic", 0.0).longValue()));
    }

    /** What a memory keeps of these, under a name. */
    public Map<String, Double> named(String name) {
        return Map.of(name + "-sourceless", (double) sourceless, name + "-analytic", (double) analytic);
    }

    /** As of each face's last fit. */
    public static FallBacks among(Collection<OdeWall> faces) {
        return new FallBacks(count(faces, Fidelity.SOURCELESS), count(faces, Fidelity.ANALYTIC));
    }

    public FallBacks plus(FallBacks other) {
        return new FallBacks(sourceless + other.sourceless, analytic + other.analytic);
    }

    private static long count(Collection<OdeWall> faces, Fidelity fidelity) {
        return faces.stream().filter(face -> face.fidelity() == fidelity).count();
    }
}
