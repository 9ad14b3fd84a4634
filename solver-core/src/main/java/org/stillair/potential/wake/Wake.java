package org.stillair.potential.wake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.stillair.linear.Preconditioner;
import org.stillair.physics.Vectors;
import org.stillair.potential.terrain.Body;
import org.stillair.potential.terrain.Terrain;
import org.stillair.volumes.ControlVolumes;

/**
 * The jumps of the potential behind all trailing edges. The Kutta condition gives each circulation outright from the
 * potential at its edge, so none is an unknown of its own.
 */
public final class Wake {
    private record Trail(Sheet sheet, List<Kutta> conditions, List<Cut> cuts) {}

    /** Nearer to a sheet than this share of the body's length, a node is on it. */
    private static final double ON_SHEET = 1e-10;

    private final Terrain terrain;
    private final double onSheet;
    private final List<Trail> trails = new ArrayList<>();
    private final Kutta[] conditions;
    private final Cut[] cuts;
    private final int[] faces;
    private final double[] circulations;
    private final double[] jumps;

    /** Collective. {@code up} is the direction of lift at no angle of attack. */
    public Wake(Terrain terrain, Body body, double[] up) {
        this.terrain = terrain;
        onSheet = ON_SHEET * body.length();
        int stations = 0;
        for (Sheet sheet : TrailingEdges.find(terrain, body, up)) {
            Cutter cutter = new Cutter(terrain, sheet, stations, onSheet);
            trails.add(new Trail(sheet, cutter.conditions(), cutter.cuts()));
            stations += sheet.stations().size();
        }
        conditions = trails.stream().flatMap(it -> it.conditions.stream()).toArray(Kutta[]::new);
        cuts = trails.stream().flatMap(it -> it.cuts.stream()).toArray(Cut[]::new);
        faces = Arrays.stream(cuts).mapToInt(Cut::face).distinct().toArray();
        circulations = new double[stations];
        jumps = new double[terrain.volumes().faces().count()];
    }

    /** How many trailing edges there are on all ranks. */
    public int edges() {
        return trails.size();
    }

    /** The faces that any sheet cuts. */
    public int[] faces() {
        return faces;
    }

    /** For each face, the jump from its left to its right, as of the last update. */
    public double[] jumps() {
        return jumps;
    }

    /** In a plane, the circulation round all bodies. */
    public double circulation() {
        double sum = 0;
        for (double circulation : circulations) {
            sum += circulation;
        }
        return sum;
    }

    /** Takes up a disturbance potential whose halo is fresh. Collective. */
    public void update(double[] potential, double[] stream) {
        if (circulations.length == 0) {
            return;
        }
        Arrays.fill(circulations, 0);
        for (Kutta condition : conditions) {
            circulations[condition.station()] += condition.circulation(potential, stream);
        }
        terrain.ranks().sum(circulations, circulations.length);
        for (int face : faces) {
            jumps[face] = 0;
        }
        for (Cut cut : cuts) {
            jumps[cut.face()] += cut.jump(circulations);
        }
    }

    /** A preconditioner of the potential at each volume, made to allow for the circulations where it can be. Collective. */
    public Preconditioner allowedFor(Preconditioner inner) {
        if (terrain.volumes().dimension() == 3 || trails.isEmpty()) {
            return inner;
        }
        return new Vortices(
                terrain, inner, conditions, trails.stream().map(this::vortex).toList());
    }

    /** The potential of a unit vortex half an edge ahead of a plane flow's trailing edge, which is zero upstream. */
    private double[] vortex(Trail trail) {
        double[] root = trail.sheet.stations().get(0).root();
        double reach = trail.conditions.stream()
                .flatMapToInt(condition -> Arrays.stream(condition.volumes()))
                .mapToDouble(volume -> Vectors.length(Vectors.plus(terrain.position(volume), -1, root)))
                .max()
                .orElse(0);
        double x = root[0] - 0.5 * terrain.ranks().max(reach);
        double[] centers = terrain.volumes().centers();
        double[] mode = new double[terrain.count()];
        Arrays.setAll(mode, volume -> {
            double height = centers[3 * volume + 1] - root[1];
            return Math.abs(height) <= onSheet ? 0 : Math.atan2(height, x - centers[3 * volume]) / (2 * Math.PI);
        });
        return mode;
    }

    /** The volumes on either side of the sheets. Collective. */
    public BitSet volumes() {
        return beside(trails);
    }

    /** The volumes on either side of every sheet whose Kutta condition reads any of the given ones. Collective. */
    public BitSet behind(BitSet volumes) {
        List<Trail> chosen = new ArrayList<>();
        for (Trail trail : trails) {
            boolean read = trail.conditions.stream()
                    .flatMapToInt(condition -> Arrays.stream(condition.volumes()))
                    .anyMatch(volumes::get);
            if (terrain.ranks().max(read ? 1 : 0) > 0) {
                chosen.add(trail);
            }
        }
        return beside(chosen);
    }

    private BitSet beside(List<Trail> chosen) {
        ControlVolumes.Faces all = terrain.volumes().faces();
        BitSet beside = new BitSet();
        chosen.stream().flatMap(trail -> trail.cuts.stream()).forEach(cut -> {
            beside.set(all.left()[cut.face()]);
            beside.set(all.right()[cut.face()]);
        });
        terrain.refresh(beside);
        return beside;
    }
}
