package org.stillair.mesh;

import java.util.BitSet;
import org.stillair.input.InputException;

/** The faces that belong to one cell only. */
public final class Skin {
    private Skin() {}

    /** Those of some cells, whose nodes are all below {@code nodeCount}. */
    public static Cells of(Cells cells, int nodeCount, String source) {
        FaceIndex index = new FaceIndex(cells, nodeCount);
        index.pairSides(cell -> new InputException(source, "three cells share a face; is a cell listed twice?"));
        return uncovered(cells, index, new BitSet()).toCells();
    }

    /** Those whose sides are not among the {@code covered}. */
    static CellList uncovered(Cells cells, FaceIndex index, BitSet covered) {
        CellList faces = new CellList();
        BitSet sides = uncoveredSides(cells, index, covered);
        for (int side = sides.nextSetBit(0); side >= 0; side = sides.nextSetBit(side + 1)) {
            int[] nodes = cells.nodesOfFace(FaceIndex.cellOf(side), side % CellType.MOST_FACES);
            faces.add(CellType.ofFace(nodes.length), nodes, 0);
        }
        return faces;
    }

    static BitSet uncoveredSides(Cells cells, FaceIndex index, BitSet covered) {
        BitSet sides = new BitSet();
        for (int cell = 0; cell < cells.count(); cell++) {
            for (int face = 0; face < cells.types()[cell].faceCount(); face++) {
                int side = FaceIndex.side(cell, face);
                if (index.twin(side) == FaceIndex.NONE && !covered.get(side)) {
                    sides.set(side);
                }
            }
        }
        return sides;
    }
}
