package org.stillair.mesh.format.plot3d;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stillair.input.LineScanner;
import org.stillair.mesh.BoundaryRole;
import org.stillair.mesh.Remarks;
import org.stillair.mesh.blocks.Block;
import org.stillair.mesh.blocks.BlockCells;
import org.stillair.mesh.blocks.Range;

/**
 * A neutral map file: the number of blocks, their sizes, and a row for each range of a side. A row's type names its
 * boundary. The ranges that it joins one to one are left open, and then find each other by their coordinates.
 *
 * <p>NASA's 2D grids come with the map of their 3D twin, which is two points thick.
 */
final class NeutralMap {
    private static final Pattern ROW = Pattern.compile("'([^']*+)'(.*)|\"([^\"]*+)\"(.*)|(\\S++)(.*)");

    /** The axis that is constant on the faces 1 and 2, 3 and 4, 5 and 6. The other two follow it cyclically. */
    private static final int[] FACE_AXES = {2, 0, 1};

    private static final int NONE = -1;

    private final LineScanner in;
    private final List<Block> blocks;

    /** For each block, the map's axis that the grid lacks, if any. */
    private final int[] spanAxes;

    private NeutralMap(LineScanner in, List<Block> blocks) {
        this.in = in;
        this.blocks = blocks;
        spanAxes = new int[blocks.size()];
    }

    /** Gives the blocks their boundaries. */
    static void apply(Path file, List<Block> blocks, List<BlockCells> parts, Remarks remarks) {
        try (LineScanner in = new LineScanner(file)) {
            NeutralMap map = new NeutralMap(in, blocks);
            map.readSizes();
            for (String row = map.nextRow(); !row.isEmpty(); row = map.nextRow()) {
                map.readRange(row, parts, remarks);
            }
        }
    }

    private void readSizes() {
        String first = nextRow();
        while (!first.isEmpty() && !Character.isDigit(first.charAt(0))) {
            first = nextRow();
        }
        int count = integers(first, 1, "the number of blocks")[0];
        if (count != blocks.size()) {
            throw in.error("the map has " + count + " blocks, but the grid has " + blocks.size());
        }
        for (int block = 0; block < count; block++) {
            int[] row = integers(nextRow(), 4, "a block's number and its three sizes");
            int index = blockIndex(row[0]);
            spanAxes[index] =
                    spanAxis(Arrays.copyOfRange(row, 1, 4), blocks.get(index).sizes());
        }
    }

    private int spanAxis(int[] mapped, int[] sizes) {
        if (Arrays.equals(mapped, sizes)) {
            return NONE;
        }
        return IntStream.range(0, 3)
                .filter(axis -> mapped[axis] <= 2 && Arrays.equals(without(axis, mapped, 1), sizes))
                .findFirst()
                .orElseThrow(() -> in.error("the map's block has " + Arrays.toString(mapped)
                        + " points, but the grid's has " + Arrays.toString(sizes) + "; is this another grid's map?"));
    }

    private void readRange(String text, List<BlockCells> parts, Remarks remarks) {
        Matcher row = ROW.matcher(text);
        if (!row.matches()) {
            throw in.error("expected a type and a range");
        }
        int group = row.group(1) != null ? 1 : row.group(3) != null ? 3 : 5;
        String name = row.group(group).strip();
        String type = name.toLowerCase(Locale.ROOT).replaceAll("[- ]", "_");
        int[] numbers = integers(row.group(group + 1), 6, "a block, a face and two ranges of indices");
        int block = blockIndex(numbers[0]);
        if (name.isEmpty() || numbers[1] < 1 || numbers[1] > 6) {
            throw in.error("expected a type, a block and a face from 1 to 6");
        } else if (type.equals("patched")) {
            throw in.error("patched joins are not available: blocks must meet point to point");
        }
        int axis = FACE_AXES[(numbers[1] - 1) / 2];
        boolean flatSide = spanAxes[block] == NONE ? blocks.get(block).sizes()[axis] == 1 : spanAxes[block] == axis;
        if (!type.equals("one_to_one") && !flatSide) {
            parts.get(block).addBoundary(name, range(block, axis, numbers), cause -> in.error("this range " + cause));
            remarks.state(name, roleOf(type));
        }
    }

    private Range range(int block, int axis, int[] numbers) {
        int span = spanAxes[block];
        int[][] corners = new int[2][3];
        for (int end = 0; end < 2; end++) {
            corners[end][(axis + 1) % 3] = numbers[2 + end] - 1;
            corners[end][(axis + 2) % 3] = numbers[4 + end] - 1;
            corners[end] = span == NONE ? corners[end] : without(span, corners[end], 0);
        }
        int own = span != NONE && axis > span ? axis - 1 : axis;
        int index = numbers[1] % 2 == 1 ? 0 : blocks.get(block).sizes()[own] - 1;
        return Range.between(corners[0], corners[1]).at(own, index);
    }

    /** The other two of three values, and then the filler. */
    private static int[] without(int axis, int[] values, int filler) {
        return new int[] {values[axis == 0 ? 1 : 0], values[axis == 2 ? 1 : 2], filler};
    }

    private int blockIndex(int number) {
        if (number < 1 || number > blocks.size()) {
            throw in.error("there is no block " + number + ": the grid has " + blocks.size());
        }
        return number - 1;
    }

    /** The next line without the backslash that may end it, or nothing at the end of the file. */
    private String nextRow() {
        String row = "";
        while (row.isEmpty() && in.nextLine()) {
            row = in.rest().replace('\\', ' ').strip();
        }
        return row;
    }

    private int[] integers(String text, int count, String what) {
        int[] numbers = Arrays.stream(text.strip().split("[\\s,]+"))
                .takeWhile(word -> word.matches("\\d{1,9}"))
                .mapToInt(Integer::parseInt)
                .toArray();
        if (numbers.length < count) {
            throw in.error("expected " + what);
        }
        return numbers;
    }

    /** By FUN3D's names, and the plain ones of other codes. */
    private static Optional<BoundaryRole> roleOf(String type) {
        return Optional.ofNullable(
                switch (type.startsWith("symmetry") ? "symmetry" : type) {
                    case "viscous_solid", "viscous_wall", "wall" -> BoundaryRole.WALL;
                    case "tangency", "inviscid_wall" -> BoundaryRole.INVISCID_WALL;
                    case "symmetry" -> BoundaryRole.SYMMETRY;
                    case "farfield", "farfield_riem", "farfield_roe", "freestream" -> BoundaryRole.FARFIELD;
                    case "inflow", "subsonic_inflow_pt" -> BoundaryRole.INFLOW;
                    case "outflow", "back_pressure", "subsonic_outflow_p0", "farfield_extr", "extrapolate" ->
                        BoundaryRole.OUTFLOW;
                    default -> null;
                });
    }
}
