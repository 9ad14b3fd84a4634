package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The faces on a region's boundaries. The edges that follow one another in a cell make one face, but not round a
 * corner: the sum of a trailing edge's two sides would point in a direction that neither has.
 */
final class BoundaryFaces {
    private BoundaryFaces() {}

    /** The faces of each boundary, sorted by cell. */
    static List<List<Face>> of(CutDomain region, Knife knife, List<Piece> pieces, int[] cells) {
        List<List<Face>> boundaries = new ArrayList<>();
        region.boundaries().forEach(name -> boundaries.add(new ArrayList<>()));
        for (Face single : alongOutline(knife, pieces, cells)) {
            Edge edge = single.edges().get(0);
            List<Face> faces = boundaries.get(region.sides().get(edge.side()).boundary());
            if (faces.isEmpty() || !continues(faces.get(faces.size() - 1), single, region.sides())) {
                faces.add(new Face(single.cell(), new ArrayList<>()));
            }
            faces.get(faces.size() - 1).edges().add(edge);
        }
        boundaries.forEach(faces -> faces.sort(Comparator.comparingInt(Face::cell)));
        return boundaries;
    }

    /** A face for each edge. */
    private static List<Face> alongOutline(Knife knife, List<Piece> pieces, int[] cells) {
        List<Face> singles = new ArrayList<>();
        for (int piece = 0; piece < cells.length; piece++) {
            for (Edge edge : pieces.get(piece).cut()) {
                if (!edge.open()) {
                    singles.add(new Face(cells[piece], List.of(edge)));
                }
            }
        }
        singles.sort(Comparator.comparing(
                face -> face.edges().get(0), Comparator.comparingInt(Edge::side).thenComparingLong(edge -> {
                    Spot start = knife.sideOf(edge).from();
                    return Math.abs(edge.from().x() - start.x())
                            + Math.abs(edge.from().y() - start.y());
                })));
        return singles;
    }

    private static boolean continues(Face face, Face single, List<Side> sides) {
        Edge first = face.edges().get(0);
        Edge last = face.edges().get(face.edges().size() - 1);
        Edge next = single.edges().get(0);
        return face.cell() == single.cell()
                && last.to().equals(next.from())
                && Math.abs(sides.get(first.side())
                                .angleTo(sides.get(next.side()).along()))
                        <= Side.CORNER;
    }
}
