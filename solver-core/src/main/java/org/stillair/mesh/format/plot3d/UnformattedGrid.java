package org.stillair.mesh.format.plot3d;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.input.BinaryForm;
import org.stillair.input.BinaryNumbers;
import org.stillair.input.InputException;
import org.stillair.input.InputFiles;
import org.stillair.input.Numbers;
import org.stillair.mesh.MeshBuilder;
import org.stillair.mesh.blocks.Block;

/** The blocks of a binary Plot3D grid: in either byte order and precision, with or without Fortran's records. */
final class UnformattedGrid {
    private UnformattedGrid() {}

    static List<Block> read(Path file) {
        byte[] start = Arrays.copyOf(InputFiles.head(file, 20), 20);
        ByteBuffer head = ByteBuffer.wrap(start);
        // The first number is small and above zero, whatever it counts.
        int first = head.getInt(0);
        head.order(Integer.compareUnsigned(first, Integer.reverseBytes(first)) < 0 ? BIG_ENDIAN : LITTLE_ENDIAN);
        int marker = head.getInt(0);
        if ((marker != 4 && marker != 8 && marker != 12) || head.getInt(Integer.BYTES + marker) != marker) {
            return read(file, head.order(), false);
        }
        try {
            return read(file, head.order(), true);
        } catch (InputException asRecords) {
            // Sizes may look like the lengths of a record by chance.
            try {
                return read(file, head.order(), false);
            } catch (InputException asStream) {
                asRecords.addSuppressed(asStream);
                throw asRecords;
            }
        }
    }

    private static List<Block> read(Path file, ByteOrder order, boolean records) {
        List<Layout> candidates;
        long length;
        try (BinaryNumbers in = new BinaryNumbers(file, new BinaryForm(order, records, Integer.BYTES, Double.BYTES))) {
            candidates = Layout.candidates(head(in));
            length = in.length();
        }
        for (Layout layout : candidates) {
            for (int realBytes : new int[] {Double.BYTES, Float.BYTES}) {
                if (layout.length(Integer.BYTES, realBytes) == length) {
                    return read(file, layout, new BinaryForm(order, records, Integer.BYTES, realBytes));
                }
            }
        }
        throw Layout.misfit(file, candidates, length + " bytes");
    }

    private static List<Block> read(Path file, Layout layout, BinaryForm form) {
        try (Numbers in = new BinaryNumbers(file, form)) {
            for (int left = layout.headerNumbers(); left > 0; left--) {
                in.integer("a block's size");
            }
            return layout.readBlocks(file, () -> in.real("a finite coordinate"), () -> in.integer("an iblank"));
        }
    }

    private static int[] head(Numbers in) {
        return IntStream.generate(() -> in.atEnd() ? 0 : in.integer("a block's size"))
                .limit(Layout.HEADER_NUMBERS)
                .takeWhile(number -> number >= 1 && number <= MeshBuilder.LIMIT * 4)
                .toArray();
    }
}
