package org.stillair.mesh.format.plot3d;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.stillair.input.InputFiles;
import org.stillair.input.TextNumbers;
import org.stillair.mesh.MeshBuilder;
import org.stillair.mesh.blocks.Block;

/** The blocks of a Plot3D grid in text. */
final class FormattedGrid {
    /** Repeat counts shorten a grid, but one coordinate of three must change from each point to the next. */
    private static final int MOST_NUMBERS_PER_BYTE = 4;

    private double[] numbers = new double[1024];
    private int count;
    private int taken;

    private FormattedGrid(Path file) {
        long most = Math.min(MOST_NUMBERS_PER_BYTE * InputFiles.capacity(file), 4L * MeshBuilder.LIMIT);
        try (TextNumbers in = new TextNumbers(file)) {
            in.skipTitle();
            while (!in.atEnd()) {
                int repeats = in.repeats();
                if ((long) count + repeats > most) {
                    throw in.error("this is more numbers than a grid in this file can have");
                }
                add(in.real("a finite number"), repeats);
            }
        }
    }

    static List<Block> read(Path file) {
        FormattedGrid grid = new FormattedGrid(file);
        List<Layout> candidates = Layout.candidates(grid.head());
        Layout layout = candidates.stream()
                .filter(candidate -> candidate.length(1, 1) == grid.count)
                .findFirst()
                .orElseThrow(() -> Layout.misfit(file, candidates, grid.count + " numbers"));
        grid.taken = layout.headerNumbers();
        return layout.readBlocks(file, grid::take, () -> (int) grid.take());
    }

    private void add(double number, int repeats) {
        if (count + repeats > numbers.length) {
            numbers = Arrays.copyOf(numbers, count + Math.max(repeats, count / 2));
        }
        Arrays.fill(numbers, count, count + repeats, number);
        count += repeats;
    }

    private int[] head() {
        return Arrays.stream(numbers, 0, Math.min(count, Layout.HEADER_NUMBERS))
                .takeWhile(number -> number >= 1 && number == Math.rint(number))
                .mapToInt(number -> (int) number)
                .toArray();
    }

    private double take() {
        return numbers[taken++];
    }
}
