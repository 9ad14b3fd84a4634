package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;

/** An open edge, and the numbers of what lies on its two sides. */
record Contact(Edge edge, int left, int right) {
    /** What a piece's open edge covers of its grid line. */
    private record Span(long low, long high, int piece) {}

    /** The spans on one grid line, by the way in which their edges run. Both ways cover the same stretches. */
    private record Line(Queue<Span> rising, Queue<Span> falling) {
        Line() {
            this(
                    new PriorityQueue<>(Comparator.comparingLong(Span::low)),
                    new PriorityQueue<>(Comparator.comparingLong(Span::low)));
        }
    }

    /** Pairs off the open edges of all pieces, line by line. Hanging nodes and split cells are no special cases. */
    static List<Contact> among(List<Piece> pieces) {
        List<Contact> contacts = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            for (Map.Entry<Long, Line> line : lines(pieces, axis).entrySet()) {
                pair(line.getValue(), axis, line.getKey(), contacts);
            }
        }
        return contacts;
    }

    Contact reversed() {
        return new Contact(new Edge(edge.to(), edge.from(), Edge.OPEN), right, left);
    }

    private static Map<Long, Line> lines(List<Piece> pieces, int axis) {
        Map<Long, Line> lines = new TreeMap<>();
        for (int piece = 0; piece < pieces.size(); piece++) {
            for (Edge edge : pieces.get(piece).edges()) {
                if (edge.open() && edge.run(axis) == 0) {
                    Line line = lines.computeIfAbsent(edge.from().along(axis), at -> new Line());
                    long from = edge.from().along(1 - axis);
                    long to = edge.to().along(1 - axis);
                    (from < to ? line.rising : line.falling)
                            .add(new Span(Math.min(from, to), Math.max(from, to), piece));
                }
            }
        }
        return lines;
    }

    private static void pair(Line line, int axis, long at, List<Contact> contacts) {
        while (!line.rising.isEmpty() || !line.falling.isEmpty()) {
            Span left = line.rising.remove();
            Span right = line.falling.remove();
            if (left.low != right.low) {
                throw new IllegalStateException("an open edge of a cut cell has nothing behind it");
            }
            long end = Math.min(left.high, right.high);
            Edge edge = new Edge(Spot.on(axis, at, left.low), Spot.on(axis, at, end), Edge.OPEN);
            contacts.add(new Contact(edge, left.piece, right.piece));
            if (left.high > end) {
                line.rising.add(new Span(end, left.high, left.piece));
            }
            if (right.high > end) {
                line.falling.add(new Span(end, right.high, right.piece));
            }
        }
    }
}
