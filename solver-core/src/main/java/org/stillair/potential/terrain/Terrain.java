package org.stillair.potential.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stillair.comm.Communicator;
import org.stillair.comm.HaloExchange;
import org.stillair.graph.Graph;
import org.stillair.physics.Vectors;
import org.stillair.setup.BoundaryKind;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.Subdomain;

/** A rank's volumes with their boundaries, and the means to agree on them with the other ranks. */
public final class Terrain {
    /** The cosine of the angle within which two faces of a volume are of one smooth surface. */
    private static final double SMOOTH = Math.cos(Math.toRadians(40));

    private static final double[][] NO_SIDES = {};

    private final Subdomain part;
    private final List<BoundaryKind> kinds;
    private final Communicator ranks;
    private final Graph graph;
    private final HaloExchange halo;
    private final double[][][] sides;

    /** One face of a boundary, whose area vector points out of the flow. */
    public record Face(int volume, double[] area, BoundaryKind kind) {}

    public Terrain(Subdomain part, List<BoundaryKind> kinds, Communicator ranks) {
        this.part = part;
        this.kinds = kinds;
        this.ranks = ranks;
        graph = volumes().graph();
        halo = ranks.exchange(part.halo(), 1);
        sides = new double[count()][][];
        Arrays.fill(sides, NO_SIDES);
        faces(Terrain::isSolid).forEach(this::addSide);
        for (double[][] own : sides) {
            Arrays.setAll(own, k -> unit(own[k]));
        }
    }

    private static boolean isSolid(BoundaryKind kind) {
        return kind instanceof BoundaryKind.Wall || kind instanceof BoundaryKind.SlipWall;
    }

    /** Whether the stream passes through a boundary. */
    public static boolean isOpen(BoundaryKind kind) {
        return kind.open();
    }

    public static double[] unit(double[] vector) {
        return Vectors.scaled(1 / Vectors.length(vector), vector);
    }

    public Subdomain part() {
        return part;
    }

    public ControlVolumes volumes() {
        return part.volumes();
    }

    /** How many volumes there are here, with the halo. */
    public int count() {
        return volumes().count();
    }

    public Graph graph() {
        return graph;
    }

    public Communicator ranks() {
        return ranks;
    }

    public List<BoundaryKind> kinds() {
        return kinds;
    }

    /** A side of the cube, or the square, of a volume's size. Fluxes over it are free of the mesh's units. */
    public double crossSection(int volume) {
        double side = volumes().dimension() == 2
                ? Math.sqrt(volumes().sizes()[volume])
                : Math.cbrt(volumes().sizes()[volume]);
        return volumes().sizes()[volume] / side;
    }

    public double[] position(int volume) {
        return Vectors.at(volumes().centers(), 3 * volume);
    }

    public double[] edge(int from, int to) {
        return Vectors.between(volumes().centers(), from, to);
    }

    public IntStream neighbours(int volume) {
        return graph.neighboursOf(volume);
    }

    /** The unit normals, out of the flow, of the solid surfaces that meet at a volume: two or more on a crease. */
    public double[][] sides(int volume) {
        return sides[volume];
    }

    public List<ControlVolumes.Patch> patches(Predicate<BoundaryKind> wanted) {
        return IntStream.range(0, kinds.size())
                .filter(patch -> wanted.test(kinds.get(patch)))
                .mapToObj(volumes().patches()::get)
                .toList();
    }

    /** The faces of some kinds of boundary, the halo's among them. */
    public List<Face> faces(Predicate<BoundaryKind> wanted) {
        List<Face> faces = new ArrayList<>();
        for (int place = 0; place < kinds.size(); place++) {
            ControlVolumes.Patch patch = volumes().patches().get(place);
            for (int face = 0; wanted.test(kinds.get(place)) && face < patch.count(); face++) {
                faces.add(new Face(patch.volumes()[face], Vectors.at(patch.areas(), 3 * face), kinds.get(place)));
            }
        }
        return faces;
    }

    /** Gives the halo its owners' values. Collective. */
    public void refresh(double[] values) {
        halo.refresh(values);
    }

    /** Makes the halo's volumes members of a set just where their owners have them in it. Collective. */
    public void refresh(BitSet members) {
        double[] flags = new double[count()];
        members.stream().forEach(volume -> flags[volume] = 1);
        refresh(flags);
        for (int volume = part.owned(); volume < flags.length; volume++) {
            members.set(volume, flags[volume] > 0);
        }
    }

    /** A set, which must be right in the halo, with so many layers of neighbours round it. Collective. */
    public BitSet widened(BitSet members, int layers) {
        BitSet wider = (BitSet) members.clone();
        for (int layer = 0; layer < layers; layer++) {
            Arrays.stream(wider.stream().toArray()).flatMap(this::neighbours).forEach(wider::set);
            refresh(wider);
        }
        return wider;
    }

    /** How many members a set has on all ranks. Collective. */
    public long total(BitSet members) {
        return (long) ranks.sum(members.get(0, part.owned()).cardinality());
    }

    /** The rows that all ranks offer, each of {@code width} values, in ascending order of their first. Collective. */
    public List<double[]> gather(List<double[]> own, int width) {
        double[] all = ranks.gather(own.stream().flatMapToDouble(Arrays::stream).toArray());
        return IntStream.range(0, all.length / width)
                .mapToObj(row -> Arrays.copyOfRange(all, width * row, width * (row + 1)))
                .sorted(Arrays::compare)
                .toList();
    }

    private void addSide(Face face) {
        double[][] own = sides[face.volume];
        for (int k = 0; k < own.length; k++) {
            if (Vectors.dot(unit(own[k]), unit(face.area)) > SMOOTH) {
                own[k] = Vectors.plus(own[k], 1, face.area);
                return;
            }
        }
        if (Vectors.length(face.area) > 0) {
            sides[face.volume] = Arrays.copyOf(own, own.length + 1);
            sides[face.volume][own.length] = face.area;
        }
    }
}
