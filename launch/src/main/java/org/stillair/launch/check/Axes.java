package org.stillair.launch.check;

import java.util.Arrays;
import java.util.Optional;
import org.stillair.mesh.Box;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Frame;
import org.stillair.setup.Reference;

/** Finds a mesh that lies another way than its case takes it to. */
final class Axes {
    /** How many times larger than the others the outline must be that gives a wing away. */
    private static final double CLEARLY = 2;

    private static final double PARALLEL = 1e-4;

    private Axes() {}

    /** A lifting body shows its largest outline when it is seen along the lift axis. */
    static Optional<String> findWrongAxis(Surface surface, Reference reference) {
        double[] outlines = new double[3];
        for (Mesh.Boundary wall : surface.boundaries(BoundaryKind.Wall.class)) {
            for (int face = 0; face < wall.faces().count(); face++) {
                Vector3 area = surface.area(wall.faces(), face);
                Arrays.setAll(outlines, axis -> outlines[axis] + Math.abs(area.component(axis)));
            }
        }
        int up = reference.up() == Reference.Axis.Y ? 1 : 2;
        int side = 3 - up;
        int largest = outlines[0] > outlines[side] ? 0 : side;
        if (!(outlines[largest] > CLEARLY * outlines[up])) {
            return Optional.empty();
        }
        Box body = surface.body();
        int dimension = surface.mesh().dimension();
        char axis = "xyz".charAt(largest);
        return Optional.of("the lift axis " + "xyz".charAt(up) + " looks wrong: the walls, from "
                + body.lowest().format(dimension) + " to " + body.highest().format(dimension) + ", mostly face along "
                + axis + "; "
                + (largest == 0
                        ? "the stream runs along x, so turn the mesh"
                        : "set up = \"" + axis + "\" under [reference]"));
    }

    /** No stream can pass through a mirror plane, and an angle of attack turns it towards the lift axis. */
    static Optional<String> findCrossedPlane(Surface surface, FlowCase flowCase) {
        Flow flow = flowCase.flow();
        // A search for the lift will leave zero.
        double alpha = flow.lift().isPresent() ? 1 : flow.alpha();
        Vector3 stream = Vector3.at(Frame.of(alpha, flowCase.reference().up()).stream(), 0);
        return MirrorPlane.of(surface).stream()
                .filter(plane -> Math.abs(plane.normal().dot(stream)) > PARALLEL)
                .findFirst()
                .map(plane -> "the free stream passes through the symmetry plane '" + plane.boundary() + "' at "
                        + surface.place(plane.nodes()[0])
                        + "; is the lift axis (up, under [reference]) or alpha wrong?");
    }
}
