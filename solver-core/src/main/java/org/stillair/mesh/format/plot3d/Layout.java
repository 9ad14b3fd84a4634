package org.stillair.mesh.format.plot3d;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.stillair.input.InputException;
import org.stillair.mesh.MeshBuilder;
import org.stillair.mesh.Vector3;
import org.stillair.mesh.blocks.Block;

/**
 * One way to read a Plot3D file. Nothing in the file says which is meant, so it is the one that accounts for the file's
 * length exactly.
 *
 * @param counted whether the number of blocks comes first
 * @param coordinates how many each point has, 2 or 3
 * @param blanked whether each block's coordinates are followed by an integer for each point
 * @param sizes the number of points along i, j and k, for each block
 */
record Layout(boolean counted, int coordinates, boolean blanked, List<int[]> sizes) {
    static final int MOST_BLOCKS = 100_000;

    /** The longest that a header can be. */
    static final int HEADER_NUMBERS = 1 + 3 * MOST_BLOCKS;

    /** Every layout that a file which starts with these whole numbers could have, the likeliest first. */
    static List<Layout> candidates(int[] head) {
        List<Layout> layouts = new ArrayList<>();
        for (boolean counted : new boolean[] {true, false}) {
            for (int coordinates = 3; coordinates >= 2; coordinates--) {
                List<int[]> sizes = sizes(head, counted, coordinates);
                if (!sizes.isEmpty()) {
                    layouts.add(new Layout(counted, coordinates, false, sizes));
                    layouts.add(new Layout(counted, coordinates, true, sizes));
                }
            }
        }
        return layouts;
    }

    /** The fault of a file whose length fits none of the candidates. */
    static InputException misfit(Path file, List<Layout> candidates, String content) {
        if (candidates.isEmpty()) {
            return new InputException(
                    file.toString(),
                    "the file does not start with the sizes of up to " + MOST_BLOCKS
                            + " blocks; is it truncated, or no Plot3D grid?");
        }
        Layout likeliest = candidates.get(0);
        String promise = String.format(
                Locale.ROOT, "the header promises %.0f points in %dD", likeliest.points(), likeliest.coordinates);
        return new InputException(
                file.toString(),
                promise + ", but the file holds " + content + ", which fit no kind of Plot3D grid; is it truncated?");
    }

    int headerNumbers() {
        return (counted ? 1 : 0) + coordinates * sizes.size();
    }

    /** How long the file is, given the lengths of an integer and of a real. A header's product may exceed a long. */
    double length(int integer, int real) {
        return (double) headerNumbers() * integer + points() * (coordinates * real + (blanked ? integer : 0));
    }

    /** Takes all that follows the header. */
    List<Block> readBlocks(Path file, DoubleSupplier reals, IntSupplier integers) {
        if (points() > MeshBuilder.LIMIT) {
            throw new InputException(
                    file.toString(), "the grid has over the limit of " + MeshBuilder.LIMIT + " points");
        }
        List<Block> blocks = new ArrayList<>();
        for (int[] size : sizes) {
            int count = size[0] * size[1] * size[2];
            double[] points = new double[3 * count];
            for (int axis = 0; axis < coordinates; axis++) {
                for (int point = 0; point < count; point++) {
                    points[3 * point + axis] = reals.getAsDouble();
                }
            }
            for (int point = 0; blanked && point < count; point++) {
                if (integers.getAsInt() == 0) {
                    throw new InputException(
                            file.toString(),
                            "the point at " + Vector3.at(points, point).format(coordinates) + " is blanked out, as in"
                                    + " an overset grid; only blocks that meet point to point can be read");
                }
            }
            blocks.add(new Block(size, points));
        }
        return blocks;
    }

    private double points() {
        return sizes.stream()
                .mapToDouble(size -> (double) size[0] * size[1] * size[2])
                .sum();
    }

    private static List<int[]> sizes(int[] head, boolean counted, int coordinates) {
        int start = counted ? 1 : 0;
        int blocks = counted && head.length > 0 ? head[0] : 1;
        if (blocks > MOST_BLOCKS || start + (long) blocks * coordinates > head.length) {
            return List.of();
        }
        List<int[]> sizes = new ArrayList<>();
        for (int block = 0; block < blocks; block++) {
            int[] size = {1, 1, 1};
            System.arraycopy(head, start + block * coordinates, size, 0, coordinates);
            if (Arrays.stream(size).filter(count -> count > 1).count() < 2) {
                return List.of();
            }
            sizes.add(size);
        }
        return sizes;
    }
}
