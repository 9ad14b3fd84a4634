package org.stillair.potential.wake;

import static org.stillair.physics.Vectors.dot;
import static org.stillair.physics.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stillair.potential.terrain.Terrain;
import org.stillair.volumes.ControlVolumes;

/**
 * Lays one sheet through a rank's volumes. A node on the sheet, as those of a sharp edge are, holds the mean of the
 * potentials on its two sides, and so takes half of the jump on either.
 */
final class Cutter {
    private static final int NO_STATION = -1;

    private final Terrain terrain;
    private final Sheet sheet;
    private final int offset;
    private final double tolerance;

    /** For each volume, the sharp station that it is. */
    private final int[] stationAt;

    private final List<Kutta> conditions = new ArrayList<>();

    /** The sheet's stations have the places from {@code offset} on, among all. Within {@code tolerance}, a node is on it. */
    Cutter(Terrain terrain, Sheet sheet, int offset, double tolerance) {
        this.terrain = terrain;
        this.sheet = sheet;
        this.offset = offset;
        this.tolerance = tolerance;
        stationAt = new int[terrain.count()];
        Arrays.fill(stationAt, NO_STATION);
        Map<Integer, Integer> creases = new HashMap<>();
        for (int volume = 0; volume < stationAt.length; volume++) {
            if (terrain.sides(volume).length > 1) {
                creases.put(terrain.part().globalIds()[volume], volume);
            }
        }
        for (int place = 0; place < sheet.stations().size(); place++) {
            Station station = sheet.stations().get(place);
            int first = creases.getOrDefault(station.first().id(), -1);
            if (station.first().sharp() && first >= 0) {
                stationAt[first] = place;
            }
            if (!sheet.isTip(place)) {
                addConditions(
                        place, first, creases.getOrDefault(station.second().id(), -1));
            }
        }
    }

    private void addConditions(int place, int first, int second) {
        Station station = sheet.stations().get(place);
        if (owns(first)) {
            conditions.add(
                    station.first().sharp()
                            ? Kutta.sharp(terrain, first, station, offset + place)
                            : Kutta.blunt(first, true, station, offset + place));
        }
        if (owns(second) && second != first) {
            conditions.add(Kutta.blunt(second, false, station, offset + place));
        }
    }

    private boolean owns(int volume) {
        return volume >= 0 && volume < terrain.part().owned();
    }

    List<Kutta> conditions() {
        return conditions;
    }

    List<Cut> cuts() {
        ControlVolumes.Faces faces = terrain.volumes().faces();
        List<Cut> cuts = new ArrayList<>();
        for (int face = 0; face < faces.count(); face++) {
            int left = faces.left()[face];
            int right = faces.right()[face];
            if (stationAt[left] != NO_STATION) {
                fromEdge(face, left, right, 1).ifPresent(cuts::add);
            } else if (stationAt[right] != NO_STATION) {
                fromEdge(face, right, left, -1).ifPresent(cuts::add);
            } else if (sheet.mayCut(terrain.volumes().centers(), left, right, tolerance)) {
                through(face, terrain.position(left), terrain.position(right)).ifPresent(cuts::add);
            }
        }
        return cuts;
    }

    /** Ahead of a sharp edge it is the body that parts the two sides, and it need not lie along x. */
    private Optional<Cut> fromEdge(int face, int volume, int other, int direction) {
        Station station = sheet.stations().get(stationAt[volume]);
        double[] edge = terrain.edge(volume, other);
        double side = Kutta.flank(terrain, volume, other, station);
        if (side == 0 && !Kutta.onEdge(terrain, other)) {
            boolean behind = edge[0] + dot(edge, station.first().aft()) > 0;
            side = side(behind ? sheet.place(terrain.position(other)).height() : dot(edge, station.up()));
        }
        int place = offset + stationAt[volume];
        return side == 0 ? Optional.empty() : Optional.of(new Cut(face, place, 0.5 * direction * side, place, 0));
    }

    private Optional<Cut> through(int face, double[] left, double[] right) {
        double from = sheet.place(left).height();
        double to = sheet.place(right).height();
        double crossed = 0.5 * (side(to) - side(from));
        if (crossed == 0) {
            return Optional.empty();
        }
        double fraction = Math.max(0, Math.min(1, from / (from - to)));
        Sheet.Place at = sheet.place(plus(left, fraction, plus(right, -1, left)));
        Cut cut = new Cut(face, offset + at.from(), crossed * (1 - at.share()), offset + at.to(), crossed * at.share());
        return at.behind() ? Optional.of(cut) : Optional.empty();
    }

    private double side(double height) {
        return Math.abs(height) <= tolerance ? 0 : Math.signum(height);
    }
}
