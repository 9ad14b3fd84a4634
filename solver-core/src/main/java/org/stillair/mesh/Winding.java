package org.stillair.mesh;

import static org.stillair.mesh.FaceIndex.NONE;

/**
 * Tells a cell that is only listed the other way round from one that is folded over its neighbours. Both have a
 * negative volume as listed. But two cells that are wound alike run round their shared face in opposite directions,
 * whatever the coordinates: so all cells are first wound alike, and one that then differs in sign from the rest is
 * folded.
 */
final class Winding {
    private final Cells cells;
    private final FaceIndex faces;
    private final Faults faults;
    private final byte[] signs;
    private final boolean[] mirrored;
    private final boolean[] reached;
    private final int[] queue;

    private Winding(Mesh mesh, FaceIndex faces, Faults faults) {
        this.cells = mesh.cells();
        this.faces = faces;
        this.faults = faults;
        signs = new byte[cells.count()];
        mirrored = new boolean[cells.count()];
        reached = new boolean[cells.count()];
        queue = new int[cells.count()];
        CellShape shape = new CellShape(mesh.points(), cells);
        for (int cell = 0; cell < cells.count(); cell++) {
            double volume = shape.of(cell).volume();
            if (!Double.isFinite(volume)) {
                throw faults.ofCell(cell, "has coordinates too large to compute with");
            }
            signs[cell] = (byte) (Math.abs(volume) > shape.volumeNoise() ? Math.signum(volume) : 0);
            if (shape.isTangled(signs[cell])) {
                throw faults.ofCell(cell, "has negative volume in part: it passes through itself");
            }
        }
    }

    /** The cells that must be mirrored for all to have a positive volume. */
    static boolean[] cellsToMirror(Mesh mesh, FaceIndex faces, Faults faults) {
        Winding winding = new Winding(mesh, faces, faults);
        for (int seed = 0; seed < mesh.cells().count(); seed++) {
            if (!winding.reached[seed]) {
                winding.followMajority(winding.windLike(seed));
            }
        }
        winding.requirePositiveVolumes();
        return winding.mirrored;
    }

    /** Winds all cells that connect to the seed as it is wound, leaves them in the queue and returns their number. */
    private int windLike(int seed) {
        int count = 0;
        queue[count++] = seed;
        reached[seed] = true;
        for (int head = 0; head < count; head++) {
            int cell = queue[head];
            for (int face = 0; face < cells.types()[cell].faceCount(); face++) {
                int side = FaceIndex.side(cell, face);
                int twin = faces.twin(side);
                if (twin == NONE) {
                    continue;
                }
                int neighbour = FaceIndex.cellOf(twin);
                boolean mirror = mirrored[cell] ^ (faces.ascending(side) == faces.ascending(twin));
                if (!reached[neighbour]) {
                    reached[neighbour] = true;
                    mirrored[neighbour] = mirror;
                    queue[count++] = neighbour;
                } else if (mirrored[neighbour] != mirror) {
                    throw faults.ofCell(neighbour, "is twisted: no winding of it fits all of its neighbours");
                }
            }
        }
        return count;
    }

    private void followMajority(int count) {
        int votes = 0;
        for (int at = 0; at < count; at++) {
            votes += sign(queue[at]);
        }
        for (int at = 0; at < count && votes < 0; at++) {
            mirrored[queue[at]] ^= true;
        }
    }

    private void requirePositiveVolumes() {
        int first = NONE;
        int count = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            if (sign(cell) <= 0) {
                first = count == 0 || sign(cell) < sign(first) ? cell : first;
                count++;
            }
        }
        if (count > 0) {
            String cause = sign(first) < 0
                    ? "has negative volume: it is inverted, folded over its neighbours"
                    : "has zero volume";
            throw faults.ofCell(first, count == 1 ? cause : cause + " (" + count + " cells are folded or flat)");
        }
    }

    private int sign(int cell) {
        return mirrored[cell] ? -signs[cell] : signs[cell];
    }
}
