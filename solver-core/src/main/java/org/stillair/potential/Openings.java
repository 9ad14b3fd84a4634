package org.stillair.potential;

import static org.stillair.physics.Vectors.dot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.stillair.physics.Vectors;
import org.stillair.potential.terrain.Islands;
import org.stillair.potential.terrain.Terrain;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Frame;

/**
 * The boundaries that the stream passes through, where the mass flux is the free stream's and, if asked for, its
 * vortex's. No value of the potential is imposed, so the circulation passes freely.
 *
 * <p>That leaves the potential's level open, and the fluxes need not add up to what the flow inside lets through. One
 * even leak, in proportion to the mean potential on these boundaries, settles both.
 */
final class Openings {
    private final Velocities field;
    private final double machSquared;
    private final Terrain.Face[] faces;

    /** For each face, the connected part of the potential's domain that it belongs to. Each has a level of its own. */
    private final int[] islands;

    /** For each face, its share of its island's area, and its leak for a unit of the potential. */
    private final double[] shares;

    private final double[] leaks;
    private final double[] levels;

    /** Collective. {@code carried} are the volumes that have a potential. */
    Openings(Velocities field, BitSet carried, double mach) {
        this.field = field;
        machSquared = mach * mach;
        Terrain terrain = field.terrain();
        List<Terrain.Face> all = terrain.faces(BoundaryKind::open);
        faces = all.stream().filter(face -> carried.get(face.volume())).toArray(Terrain.Face[]::new);
        int[] labels = Islands.label(terrain, carried);
        List<double[]> own = Arrays.stream(faces)
                .map(face -> labels[face.volume()])
                .distinct()
                .map(label -> new double[] {label})
                .toList();
        int[] known = terrain.gather(own, 1).stream()
                .mapToInt(row -> (int) row[0])
                .distinct()
                .toArray();
        islands = Arrays.stream(faces)
                .mapToInt(face -> Arrays.binarySearch(known, labels[face.volume()]))
                .toArray();
        levels = new double[known.length];
        leaks = Arrays.stream(faces).mapToDouble(this::leakingArea).toArray();
        shares = leaks.clone();
        sumByIsland(volume -> 1);
        double reach = reach(terrain, all);
        Arrays.setAll(shares, face -> shares[face] / levels[islands[face]]);
        Arrays.setAll(leaks, face -> leaks[face] / reach);
    }

    /** An outflow's pressure is the free stream's, and so must its speed be. */
    private double leakingArea(Terrain.Face face) {
        boolean fixed = face.kind() instanceof BoundaryKind.Outflow
                && field.terrain().kinds().stream()
                        .anyMatch(kind -> kind.open() && !(kind instanceof BoundaryKind.Outflow));
        return fixed ? 0 : Vectors.length(face.area());
    }

    /** The radius of a round domain, or the length of a channel. */
    private static double reach(Terrain terrain, List<Terrain.Face> open) {
        int owned = terrain.part().owned();
        double area = open.stream()
                .filter(face -> face.volume() < owned)
                .mapToDouble(face -> Vectors.length(face.area()))
                .sum();
        double size = Arrays.stream(terrain.volumes().sizes(), 0, owned).sum();
        return terrain.volumes().dimension()
                * terrain.ranks().sum(size)
                / terrain.ranks().sum(area);
    }

    /** Adds what leaves through these boundaries to each volume's outflow. Collective. */
    void addTo(double[] outflow, double circulation) {
        double[] potential = field.potential();
        sumByIsland(volume -> potential[volume]);
        for (int k = 0; k < faces.length; k++) {
            Terrain.Face face = faces[k];
            outflow[face.volume()] += dot(field.frame().stream(), face.area()) - leaks[k] * levels[islands[k]];
            if (face.kind() instanceof BoundaryKind.FarField far && far.vortex()) {
                outflow[face.volume()] += circulation * vortexFlux(face);
            }
        }
    }

    /** For each volume, what its outflow would fall by if the potential rose by one everywhere. */
    double[] leakSlopes() {
        double[] slopes = new double[field.terrain().count()];
        for (int k = 0; k < faces.length; k++) {
            slopes[faces[k].volume()] += leaks[k];
        }
        return slopes;
    }

    private void sumByIsland(IntToDoubleFunction value) {
        Arrays.fill(levels, 0);
        for (int k = 0; k < faces.length; k++) {
            if (faces[k].volume() < field.terrain().part().owned()) {
                levels[islands[k]] += shares[k] * value.applyAsDouble(faces[k].volume());
            }
        }
        if (levels.length > 0) {
            field.terrain().ranks().sum(levels, levels.length);
        }
    }

    /** The mass flux of a Prandtl–Glauert vortex of unit circulation. */
    private double vortexFlux(Terrain.Face face) {
        Frame frame = field.frame();
        double[] centers = field.terrain().volumes().centers();
        double[] center = field.body().center();
        double x = dot(frame.stream(), centers, 3 * face.volume()) - dot(frame.stream(), center);
        double y = dot(frame.lift(), centers, 3 * face.volume()) - dot(frame.lift(), center);
        double betaSquared = 1 - machSquared;
        double swirl = Math.sqrt(betaSquared) / (2 * Math.PI * (x * x + betaSquared * y * y));
        return swirl * (betaSquared * y * dot(frame.stream(), face.area()) - x * dot(frame.lift(), face.area()));
    }
}
