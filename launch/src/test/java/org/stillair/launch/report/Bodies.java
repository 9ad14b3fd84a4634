package org.stillair.launch.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stillair.launch.output.FlowFiles;
import org.stillair.launch.output.VtuGrid;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.results.Field;

/** Grids of quadrilaterals with fields that are known everywhere, written and read back as a run's would be. */
final class Bodies {
    /** Where the node in a column and a row lies. */
    interface Shape {
        double[] at(int column, int row);
    }

    private Bodies() {}

    /** The columns close on themselves if {@code tube} is set. The friction is (0.003, 0, 0.004) everywhere. */
    static VtuGrid grid(Path folder, int columns, int rows, boolean tube, Shape shape, ToDoubleFunction<double[]> cp)
            throws IOException {
        List<double[]> points = IntStream.range(0, columns * rows)
                .mapToObj(node -> shape.at(node % columns, node / columns))
                .toList();
        int[] corners = IntStream.range(0, columns * (rows - 1))
                .filter(node -> tube || node % columns < columns - 1)
                .flatMap(node -> {
                    int next = node - node % columns + (node + 1) % columns;
                    return IntStream.of(node, next, next + columns, node + columns);
                })
                .toArray();
        CellType[] types = new CellType[corners.length / 4];
        Arrays.fill(types, CellType.QUADRILATERAL);
        Cells cells = new Cells(
                types,
                IntStream.rangeClosed(0, types.length).map(cell -> 4 * cell).toArray(),
                corners);
        double[] friction = new double[3 * points.size()];
        Arrays.setAll(friction, at -> List.of(0.003, 0.0, 0.004).get(at % 3));
        FlowFiles.write(
                folder,
                0,
                1,
                new Mesh(3, points.stream().flatMapToDouble(Arrays::stream).toArray(), cells, List.of()),
                List.of(
                        new Field("cp", 1, points.stream().mapToDouble(cp).toArray()),
                        new Field("cf", 3, friction),
                        new Field("boundary", 1, new double[points.size()])));
        return new VtuGrid(FlowFiles.grids(folder, 1).get(0));
    }

    /** A swept wing of span 2 along y, whose sections are ellipses of chord 1 with their noses at x = y / 2. */
    static VtuGrid wing(Path folder, int turn, ToDoubleFunction<double[]> cp) throws IOException {
        Shape shape = (column, row) -> {
            double angle = turn * 2 * Math.PI * column / 24;
            return new double[] {row / 4.0 + (1 + Math.cos(angle)) / 2, row / 2.0, 0.1 * Math.sin(angle)};
        };
        return grid(folder, 24, 5, true, shape, cp);
    }
}
