package org.stillair.cases.structured;

import java.util.Arrays;
import org.stillair.cases.Conditions;
import org.stillair.cases.Levels;
import org.stillair.cases.shape.Surfaces;
import org.stillair.mesh.Vector3;

/**
 * The nodes of a C-O grid round a wing. Each station of the span has a C-grid, which the line from the nose and the wake
 * cut divide into two <em>sheets</em>. The sheets run out along the upper surface, swing round the tip about that
 * dividing line, and return along the lower surface. On a sheet, {@code a} counts from the nose and {@code j} from the
 * wall.
 */
final class WingGrid {
    private static final CGrid.Size LEVEL_ONE = new CGrid.Size(56, 24, 72);
    private static final int SPAN_CELLS = 24;
    private static final int TIP_CELLS = 12;

    /** In spans or chords, whichever is longest. A wing's disturbance fades much faster than a section's. */
    private static final double FAR_FIELD = 30;

    private final Planform planform;
    private final CGrid.Size size;
    private final int spanCells;
    private final int tipCells;
    private final double[] stations;
    private final CGrid[] grids;

    WingGrid(Wing wing, Conditions conditions) {
        planform = wing.planform();
        size = LEVEL_ONE.atLevel(wing.level());
        spanCells = Levels.cells(SPAN_CELLS, wing.level());
        tipCells = Levels.cells(TIP_CELLS, wing.level());
        double span = planform.span();
        stations = Spacing.evenIn(
                y -> y / span + 0.25 * Spacing.towards(span, 0.03 * planform.tipChord(), y), span, spanCells);
        Outline outline =
                new Outline(Surfaces.of(wing.section()).closed(), wing.section().name());
        double farField = FAR_FIELD * Math.max(span, Math.max(planform.rootChord(), planform.tipChord()));
        grids = Arrays.stream(stations)
                .map(planform::chord)
                .mapToObj(chord -> new CGrid(outline, size, conditions.wallScale(chord) / chord, farField / chord))
                .toArray(CGrid[]::new);
    }

    CGrid.Size size() {
        return size;
    }

    /** The sheet below the root; the one above it is 0. */
    int lastSheet() {
        return 2 * spanCells + tipCells;
    }

    /** The station of the span that a sheet belongs to. It is also the number of that station's upper sheet. */
    int station(int sheet) {
        return Math.min(spanCells, Math.min(sheet, lastSheet() - sheet));
    }

    /** Whether a node is on the dividing line, which all sheets of a station share. */
    boolean isShared(int a, int j) {
        return a == 0 || (j == 0 && a >= size.side());
    }

    Vector3 node(int sheet, int a, int j) {
        int station = station(sheet);
        double y = stations[station];
        Vector3 above = sectionNode(station, size.nose() + a, j);
        Vector3 half = above.minus(sectionNode(station, size.nose() - a, j)).times(0.5);
        double angle = swing(
                sheet, above.minus(sectionNode(station, size.nose() + a, 0)).length());
        Vector3 inSection = above.minus(half.times(1 - Math.cos(angle)));
        double outwards = station == 0 ? 0 : half.length() * Math.sin(angle);
        return new Vector3(planform.leadingEdge(y) + inSection.x(), y + outwards, inSection.y());
    }

    /** Far out, all stations take on the root's grid: their small differences would grow to dwarf their spacing. */
    private Vector3 sectionNode(int station, int i, int j) {
        double chords = grids[0].node(i, j).minus(grids[0].node(i, 0)).length();
        Vector3 own = grids[station].node(i, j).times(planform.chord(stations[station]));
        return own.towards(grids[0].node(i, j).times(planform.rootChord()), chords * chords / (chords * chords + 1));
    }

    /**
     * How far a sheet has swung from straight up. At the wall only the tip's sheets swing. Far from it all fan out
     * evenly, or the cells beyond the tip would dwarf their neighbours.
     */
    private double swing(int sheet, double distance) {
        double atWall = Math.max(0, Math.min(1, (sheet - spanCells) / (double) tipCells));
        double farAway = sheet / (double) lastSheet();
        return Math.PI * (atWall + (farAway - atWall) * distance / (distance + planform.tipChord() / 2));
    }
}
