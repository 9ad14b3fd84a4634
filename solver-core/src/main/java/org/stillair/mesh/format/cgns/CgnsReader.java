package org.stillair.mesh.format.cgns;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.List;
import org.stillair.input.InputException;
import org.stillair.input.InputFiles;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshBuilder;
import org.stillair.mesh.Remarks;
import org.stillair.mesh.blocks.Patchwork;

/** Reads the one base of a CGNS file. Its zones, structured or not, become one mesh. */
public final class CgnsReader {
    private CgnsReader() {}

    public static Mesh read(Path file, Remarks remarks) {
        String start = new String(InputFiles.head(file, 32), ISO_8859_1);
        if (start.contains("ADF Database")) {
            throw new InputException(
                    file.toString(),
                    "this CGNS file is in the old ADF container, and only HDF5 can be read; convert it with the CGNS"
                            + " tools (Debian's package cgns-convert): cgnsconvert -h " + file + " NEW.cgns");
        }
        try (CgnsFile cgns = new CgnsFile(file)) {
            return read(base(cgns.root()), file.toString(), remarks).buildFromGroups(remarks);
        }
    }

    private static CgnsNode base(CgnsNode root) {
        List<CgnsNode> bases = root.children("CGNSBase_t").stream()
                .filter(base -> !base.children("Zone_t").isEmpty())
                .toList();
        int highest = bases.stream().mapToInt(CgnsReader::cellDimension).max().orElse(0);
        List<CgnsNode> fullest =
                bases.stream().filter(base -> cellDimension(base) == highest).toList();
        if (fullest.size() != 1) {
            throw root.error("has " + fullest.size() + " bases with a mesh; export exactly one");
        }
        return fullest.get(0);
    }

    private static int cellDimension(CgnsNode base) {
        return base.integers(2)[0];
    }

    private static MeshBuilder read(CgnsNode base, String source, Remarks remarks) {
        int dimension = cellDimension(base);
        if (dimension != 2 && dimension != 3) {
            throw base.error("has cells of " + dimension + " dimensions, not of 2 or 3");
        }
        Patchwork mesh = new Patchwork(source, dimension);
        Families families = new Families(base, remarks);
        List<CgnsNode> zones = base.children("Zone_t");
        boolean connected = false;
        for (CgnsNode node : zones) {
            Zone zone = new Zone(node, families);
            if (node.child("ZoneType").text().equals("Structured")) {
                StructuredZone.add(zone, mesh);
            } else {
                new UnstructuredZone(zone, mesh, source, zones.size() > 1).add();
            }
            connected |= !node.children("ZoneGridConnectivity_t").isEmpty();
        }
        return mesh.stitch(connected ? Patchwork.Joins.STATED : Patchwork.Joins.GUESSED, remarks);
    }
}
