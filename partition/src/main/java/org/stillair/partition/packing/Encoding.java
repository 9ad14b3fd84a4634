package org.stillair.partition.packing;

import java.util.Arrays;
import org.stillair.comm.Halo;
import org.stillair.input.InputException;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Submesh;
import org.stillair.volumes.Centroids;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.Subdomain;

/**
 * A rank's share of the mesh as bytes: a name, a version, and then primitives only, so that reading runs no code that
 * the sender chose.
 */
public final class Encoding {
    private static final int VERSION = 1;

    /** Cell-centred volumes have their centroids at the end. All else is as in the first version. */
    private static final int WITH_CENTROIDS = 2;

    private static final String SUBDOMAIN = "stillair subdomain";
    private static final String SUBMESH = "stillair submesh";

    private Encoding() {}

    public static byte[] encode(Subdomain subdomain) {
        Packer out =
                new Packer().putText(SUBDOMAIN).putInt(subdomain.volumes().cellCentred() ? WITH_CENTROIDS : VERSION);
        putVolumes(out, subdomain.volumes());
        out.putInt(subdomain.owned()).putInt(subdomain.complete());
        out.putInts(subdomain.globalIds()).putInts(subdomain.blocks()).putDoubles(subdomain.wallDistance());
        putHalo(out, subdomain.halo());
        subdomain.volumes().centroids().ifPresent(centroids -> {
            out.putDoubles(centroids.faces()).putInt(centroids.patches().size());
            centroids.patches().forEach(out::putDoubles);
            out.putDoubles(centroids.wallWidths());
        });
        return out.toBytes();
    }

    public static Subdomain decodeSubdomain(byte[] bytes) {
        Unpacker in = new Unpacker(bytes);
        int version = open(in, SUBDOMAIN, WITH_CENTROIDS);
        Subdomain part = new Subdomain(
                getVolumes(in), in.getInt(), in.getInt(), in.getInts(), in.getInts(), in.getDoubles(), getHalo(in));
        if (version == VERSION) {
            return part;
        }
        Centroids centroids = new Centroids(in.getDoubles(), in.getList(in::getDoubles), in.getDoubles());
        return new Subdomain(
                part.volumes().with(centroids),
                part.owned(),
                part.complete(),
                part.globalIds(),
                part.blocks(),
                part.wallDistance(),
                part.halo());
    }

    public static byte[] encode(Submesh submesh) {
        Mesh mesh = submesh.mesh();
        Packer out = new Packer().putText(SUBMESH).putInt(VERSION);
        putCells(out.putInt(mesh.dimension()).putDoubles(mesh.points()), mesh.cells());
        out.putInt(mesh.boundaries().size());
        for (Mesh.Boundary boundary : mesh.boundaries()) {
            putCells(out.putText(boundary.name()), boundary.faces());
        }
        return out.putInts(submesh.nodes()).toBytes();
    }

    public static Submesh decodeSubmesh(byte[] bytes) {
        Unpacker in = new Unpacker(bytes);
        open(in, SUBMESH, VERSION);
        Mesh mesh = new Mesh(
                in.getInt(),
                in.getDoubles(),
                getCells(in),
                in.getList(() -> new Mesh.Boundary(in.getText(), getCells(in))));
        return new Submesh(mesh, in.getInts());
    }

    public static void putHalo(Packer out, Halo halo) {
        out.putInt(halo.links().size());
        halo.links()
                .forEach(link -> out.putInt(link.rank()).putInts(link.send()).putInts(link.receive()));
    }

    public static Halo getHalo(Unpacker in) {
        return new Halo(in.getList(() -> new Halo.Link(in.getInt(), in.getInts(), in.getInts())));
    }

    /** Returns the version. */
    private static int open(Unpacker in, String name, int newest) {
        if (!in.getText().equals(name)) {
            throw new InputException("the packed data is not a " + name);
        }
        int version = in.getInt();
        if (version < VERSION || version > newest) {
            throw new InputException("this " + name + " has version " + version + "; we read version " + VERSION
                    + (newest > VERSION ? " or " + newest : ""));
        }
        return version;
    }

    private static void putVolumes(Packer out, ControlVolumes volumes) {
        ControlVolumes.Faces faces = volumes.faces();
        out.putInt(volumes.dimension()).putDoubles(volumes.centers()).putDoubles(volumes.sizes());
        out.putInts(faces.left()).putInts(faces.right()).putDoubles(faces.areas());
        out.putInt(volumes.patches().size());
        for (ControlVolumes.Patch patch : volumes.patches()) {
            out.putText(patch.name()).putInts(patch.volumes()).putDoubles(patch.areas());
        }
    }

    private static ControlVolumes getVolumes(Unpacker in) {
        return new ControlVolumes(
                in.getInt(),
                in.getDoubles(),
                in.getDoubles(),
                new ControlVolumes.Faces(in.getInts(), in.getInts(), in.getDoubles()),
                in.getList(() -> new ControlVolumes.Patch(in.getText(), in.getInts(), in.getDoubles())));
    }

    private static void putCells(Packer out, Cells cells) {
        byte[] codes = new byte[cells.count()];
        for (int cell = 0; cell < codes.length; cell++) {
            codes[cell] = (byte) cells.types()[cell].vtkCode();
        }
        out.putBytes(codes).putInts(cells.starts()).putInts(cells.nodes());
    }

    private static Cells getCells(Unpacker in) {
        byte[] codes = in.getBytes();
        CellType[] known = CellType.values();
        CellType[] types = new CellType[codes.length];
        Arrays.setAll(types, cell -> withCode(known, codes[cell]));
        return new Cells(types, in.getInts(), in.getInts());
    }

    private static CellType withCode(CellType[] known, int code) {
        for (CellType type : known) {
            if (type.vtkCode() == code) {
                return type;
            }
        }
        throw new InputException("the packed data has a cell of unknown type " + code);
    }
}
