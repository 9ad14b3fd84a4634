package org.stillair.mesh.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Writes CGNS trees in HDF5. Every array passes through a filter, with which a test may damage it. */
final class CgnsSample {
    private final UnaryOperator<int[]> filter;

    CgnsSample(UnaryOperator<int[]> filter) {
        this.filter = filter;
    }

    /** The blocks of {@link Samples#THIN_WALL}. The wall is a family; one side is a range of nodes, one of edges. */
    Path structured(Path file) {
        return write(file, base -> {
            node(node(base, "plate", "Family_t", null), "FamBC", "FamilyBC_t", "BCWallViscous");
            for (int index = 0; index < 2; index++) {
                WritableGroup zone = zone(base, "Structured", index, 5, 3, 4, 2, 0, 0);
                node(zone, "ZoneGridConnectivity", "ZoneGridConnectivity_t", null);
                WritableGroup wall = node(node(zone, "ZoneBC", "ZoneBC_t", null), "side", "BC_t", "FamilySpecified");
                node(wall, "FamilyName", "FamilyName_t", "plate");
                node(wall, "GridLocation", "GridLocation_t", index == 0 ? "Vertex" : "EdgeCenter");
                node(wall, "PointRange", "IndexRange_t", index == 0 ? new int[] {4, 3, 2, 3} : new int[] {2, 1, 3, 1});
            }
        });
    }

    /** The same without structure. One side of the wall is a list of nodes, and one a range of elements. */
    Path unstructured(Path file, int quadrilateralCode) {
        return write(file, base -> {
            for (int index = 0; index < 2; index++) {
                WritableGroup zone = zone(base, "Unstructured", index, 15, 8, 0);
                int[] mixed = IntStream.of(1, 2, 3, 4, 6, 7, 8, 9)
                        .flatMap(at -> IntStream.of(quadrilateralCode, at, at + 1, at + 6, at + 5))
                        .toArray();
                section(zone, "cells", 20, 1, 8, mixed);
                WritableGroup wall = node(node(zone, "ZoneBC", "ZoneBC_t", null), "plate", "BC_t", "BCWall");
                if (index == 0) {
                    node(wall, "PointList", "IndexArray_t", new long[] {13, 12, 14});
                } else {
                    section(zone, "edges", 3, 9, 10, 2, 3, 3, 4);
                    node(wall, "GridLocation", "GridLocation_t", "EdgeCenter");
                    node(wall, "PointRange", "IndexRange_t", new int[] {9, 10});
                }
            }
        });
    }

    private Path write(Path file, Consumer<WritableGroup> content) {
        try (WritableHdfFile hdf = HdfFile.write(file)) {
            content.accept(node(hdf, "Base", "CGNSBase_t", new int[] {2, 2}));
        }
        return file;
    }

    private WritableGroup zone(WritableGroup base, String type, int index, int... sizes) {
        WritableGroup zone = node(base, "zone" + index, "Zone_t", sizes);
        node(zone, "ZoneType", "ZoneType_t", type);
        WritableGroup grid = node(zone, "GridCoordinates", "GridCoordinates_t", null);
        double[] points = Samples.THIN_WALL.get(index).points();
        for (int axis : new int[] {0, 1}) {
            double[] values = IntStream.range(0, 15)
                    .mapToDouble(at -> points[3 * at + axis])
                    .toArray();
            node(grid, "Coordinate" + "XY".charAt(axis), "DataArray_t", values);
        }
        return zone;
    }

    private void section(WritableGroup zone, String name, int code, int first, int last, int... nodes) {
        WritableGroup section = node(zone, name, "Elements_t", new int[] {code, 0});
        node(section, "ElementRange", "IndexRange_t", new int[] {first, last});
        node(section, "ElementConnectivity", "DataArray_t", nodes);
    }

    private WritableGroup node(WritableGroup parent, String name, String label, Object values) {
        WritableGroup group = parent.putGroup(name);
        group.putAttribute("label", label);
        if (values instanceof String text) {
            group.putDataset(" data", text.getBytes(UTF_8));
        } else if (values != null) {
            group.putDataset(" data", values instanceof int[] integers ? filter.apply(integers) : values);
        }
        return group;
    }
}
