package org.stillair.potential.wake;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stillair.graph.Graph;
import org.stillair.physics.Vectors;
import org.stillair.potential.terrain.Body;
import org.stillair.potential.terrain.Islands;
import org.stillair.potential.terrain.Terrain;
import org.stillair.setup.BoundaryKind;

/** Finds the trailing edges of all walls. Every rank comes to the same sheets, whichever of them it touches. */
final class TrailingEdges {
    /** A piece of an edge sheds nothing if less than this share of its length lies across the stream. */
    private static final double LEAST_WIDTH = 0.2;

    private TrailingEdges() {}

    /** Collective. */
    static List<Sheet> find(Terrain terrain, Body body, double[] up) {
        List<Station> stations = Station.among(corners(terrain, up), body.length());
        Graph links = links(terrain, stations);
        boolean planar = terrain.volumes().dimension() == 2;
        // The other half of a half model is missing from the body's centroid.
        double[] center =
                terrain.gather(onMirrors(terrain), 3).stream().findFirst().orElse(body.center());
        List<Sheet> sheets = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int seed = 0; seed < stations.size(); seed++) {
            if (!taken.get(seed) && (planar || links.starts()[seed + 1] > links.starts()[seed])) {
                sheets.add(sheetFrom(seed, stations, links, taken, center));
            }
        }
        return sheets.stream()
                .filter(sheet -> sheets.stream().noneMatch(other -> supersedes(other, sheet)))
                .toList();
    }

    private static List<Corner> corners(Terrain terrain, double[] up) {
        BitSet walls = new BitSet();
        terrain.faces(BoundaryKind.Wall.class::isInstance).forEach(face -> walls.set(face.volume()));
        int[] bodies = Islands.label(terrain, walls);
        Map<Integer, List<double[]>> creases = new TreeMap<>();
        for (Terrain.Face face : terrain.faces(kind -> true)) {
            if (face.volume() < terrain.part().owned() && terrain.sides(face.volume()).length > 1) {
                creases.computeIfAbsent(face.volume(), volume -> new ArrayList<>())
                        .add(Terrain.unit(face.area()));
            }
        }
        List<double[]> own = new ArrayList<>();
        creases.forEach((volume, normals) ->
                Corner.at(terrain, volume, bodies[volume], normals, up).ifPresent(corner -> own.add(corner.pack())));
        return terrain.gather(own, Corner.WIDTH).stream().map(Corner::unpack).toList();
    }

    /** Where creases of the walls touch symmetry planes. */
    private static List<double[]> onMirrors(Terrain terrain) {
        return terrain.faces(BoundaryKind.Symmetry.class::isInstance).stream()
                .map(Terrain.Face::volume)
                .filter(volume -> volume < terrain.part().owned() && terrain.sides(volume).length > 0)
                .map(terrain::position)
                .toList();
    }

    /** Joins the stations that an edge of the mesh runs between. */
    private static Graph links(Terrain terrain, List<Station> stations) {
        Map<Integer, Integer> byId = new HashMap<>();
        IntStream.range(0, stations.size())
                .forEach(station -> byId.put(stations.get(station).first().id(), station));
        int[] ids = terrain.part().globalIds();
        List<double[]> own = new ArrayList<>();
        for (int volume = 0; volume < terrain.part().owned(); volume++) {
            Integer from = terrain.sides(volume).length > 1 ? byId.get(ids[volume]) : null;
            if (from != null && terrain.volumes().dimension() == 3) {
                terrain.neighbours(volume)
                        .map(other -> byId.getOrDefault(ids[other], -1))
                        .filter(to -> to > from && liesAcross(stations.get(from), stations.get(to)))
                        .forEach(to -> own.add(new double[] {from, to}));
            }
        }
        List<double[]> all = terrain.gather(own, 2);
        return Graph.ofEdges(
                stations.size(),
                all.stream().mapToInt(link -> (int) link[0]).toArray(),
                all.stream().mapToInt(link -> (int) link[1]).toArray());
    }

    private static boolean liesAcross(Station one, Station other) {
        double[] span = Vectors.plus(other.root(), -1, one.root());
        return Math.hypot(span[1], span[2]) > LEAST_WIDTH * Vectors.length(span);
    }

    /** Walks along an edge, and turns each station to face the way of the one before. */
    private static Sheet sheetFrom(int seed, List<Station> all, Graph links, BitSet taken, double[] center) {
        List<Integer> members = new ArrayList<>(List.of(seed));
        List<Station> stations = new ArrayList<>(List.of(all.get(seed).facing(new double[] {0, 1, 0})));
        List<int[]> pairs = new ArrayList<>();
        taken.set(seed);
        for (int at = 0; at < members.size(); at++) {
            for (int k = links.starts()[members.get(at)]; k < links.starts()[members.get(at) + 1]; k++) {
                int next = links.neighbours()[k];
                if (!taken.get(next)) {
                    taken.set(next);
                    members.add(next);
                    stations.add(all.get(next).facing(stations.get(at).up()));
                }
                int place = members.lastIndexOf(next);
                if (place > at) {
                    pairs.add(new int[] {at, place});
                }
            }
        }
        return new Sheet(stations, pairs, center);
    }

    /**
     * A body that the flow cannot get round the ends of has one circulation, and so one Kutta condition. It goes to the
     * last edge, not to the lip of a cove.
     */
    private static boolean supersedes(Sheet one, Sheet other) {
        int body = one.stations().get(0).first().body();
        return body != Islands.NONE
                && body == other.stations().get(0).first().body()
                && hasNoTip(one)
                && hasNoTip(other)
                && one.front() > other.front();
    }

    private static boolean hasNoTip(Sheet sheet) {
        return IntStream.range(0, sheet.stations().size()).noneMatch(sheet::isTip);
    }
}
