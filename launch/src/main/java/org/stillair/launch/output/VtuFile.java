package org.stillair.launch.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.stillair.mesh.Cells;
import org.stillair.results.Field;

/** Writes VTK's XML unstructured grids, with coordinates in double precision and fields in single. */
public final class VtuFile {
    private final OutputStream out;

    private VtuFile(OutputStream out) {
        this.out = out;
    }

    public static void write(Path file, double[] points, Cells cells, List<Field> fields) {
        AtomicFile.write(file, out -> new VtuFile(out).grid(points, cells, fields));
    }

    /** Writes the {@code .pvtu} file that joins pieces, which are named relative to it and all have these fields. */
    static void writeIndex(Path file, List<String> pieces, List<Field> fields) {
        AtomicFile.write(file, out -> new VtuFile(out).index(pieces, fields));
    }

    private void grid(double[] points, Cells cells, List<Field> fields) throws IOException {
        start("UnstructuredGrid");
        line("<UnstructuredGrid>");
        line("<Piece NumberOfPoints=\"" + points.length / 3 + "\" NumberOfCells=\"" + cells.count() + "\">");
        line("<Points>");
        array("Float64", "points", 3, VtkArrays.encode(points.length, 8, (to, i) -> to.putDouble(points[i])));
        line("</Points>");
        cells(cells);
        line("<PointData>");
        for (Field field : fields) {
            double[] values = field.values();
            String data = VtkArrays.encode(values.length, 4, (to, i) -> to.putFloat(finiteFloat(values[i])));
            array("Float32", field.name(), field.components(), data);
        }
        line("</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    }

    private void cells(Cells cells) throws IOException {
        int[] nodes = cells.nodes();
        int count = cells.count();
        line("<Cells>");
        array("Int32", "connectivity", 1, VtkArrays.encode(cells.starts()[count], 4, (to, i) -> to.putInt(nodes[i])));
        array("Int32", "offsets", 1, VtkArrays.encode(count, 4, (to, i) -> to.putInt(cells.starts()[i + 1])));
        array("UInt8", "types", 1, VtkArrays.encode(count, 1, (to, i) -> to.put((byte) cells.types()[i].vtkCode())));
        line("</Cells>");
    }

    private void index(List<String> pieces, List<Field> fields) throws IOException {
        start("PUnstructuredGrid");
        line("<PUnstructuredGrid GhostLevel=\"0\">");
        line("<PPoints><PDataArray" + attributes("Float64", "points", 3) + "/></PPoints>");
        line("<PPointData>");
        for (Field field : fields) {
            line("<PDataArray" + attributes("Float32", field.name(), field.components()) + "/>");
        }
        line("</PPointData>");
        for (String piece : pieces) {
            line("<Piece Source=\"" + escaped(piece) + "\"/>");
        }
        line("</PUnstructuredGrid>\n</VTKFile>");
    }

    private void start(String type) throws IOException {
        line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        line("<VTKFile type=\"" + type + "\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\""
                + " compressor=\"vtkZLibDataCompressor\">");
    }

    private void array(String type, String name, int components, String data) throws IOException {
        line("<DataArray" + attributes(type, name, components) + " format=\"binary\">");
        line(data);
        line("</DataArray>");
    }

    private void line(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
        out.write('\n');
    }

    private static String attributes(String type, String name, int components) {
        String width = components == 1 ? "" : " NumberOfComponents=\"" + components + "\"";
        return " type=\"" + type + "\" Name=\"" + escaped(name) + "\"" + width;
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }

    /** An infinity, such as the distance to a wall that does not exist, would spoil a viewer's colour range. */
    private static float finiteFloat(double value) {
        return (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value));
    }
}
