package org.stillair.mesh;

/** Lays the cells of a 2D mesh in the x-y plane, from any plane of constant z or y. */
final class Flattening {
    /** The thickness, relative to the extent, that round-off may leave. */
    private static final double FLAT = 1e-7;

    private Flattening() {}

    /** Changes the points in place. */
    static void apply(Mesh mesh, Faults faults) {
        double[] points = mesh.points();
        Vector3 extent = Box.around(points, mesh.cells().nodes()).extent();
        double thin = FLAT * extent.length();
        int up = extent.z() <= thin ? 1 : 2;
        if (up == 2 && extent.y() > thin) {
            throw faults.ofMesh(
                    extent.x() <= thin
                            ? "the mesh lies in a plane of constant x, across the stream; turn it into the x-y plane"
                            : "the file holds a surface but no volume cells; fill the space round the surface with a"
                                    + " volume mesher, such as Gmsh (gmsh -3) or AFLR3, and save the volume cells too");
        }
        for (int at = 0; at < points.length; at += 3) {
            points[at + 1] = points[at + up];
            points[at + 2] = 0;
        }
    }
}
