package org.stillair.flow.field;

import java.util.Arrays;
import java.util.List;
import org.stillair.comm.Communicator;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.physics.boundary.FreeStream;
import org.stillair.physics.boundary.PointVortex;
import org.stillair.setup.BoundaryKind;

/** Keeps the far field's vortex, at the centroid of the walls, as strong as their pressure lift. */
final class Circulation {
    private final FreeStream stream;
    private final Communicator communicator;

    /** The same on all ranks: whether there are walls, and a far field that asks for their vortex. */
    private boolean wanted;

    private final List<WallFace> faces;
    private final PointVortex vortex;

    Circulation(Domain domain, Fluid fluid, Communicator communicator) {
        this.communicator = communicator;
        stream = fluid.stream();
        wanted = domain.walls().length > 0 && domain.kinds().contains(new BoundaryKind.FarField(true));
        faces = wanted ? WallFace.owned(domain) : List.of();
        vortex = new PointVortex(fluid.medium(), stream, wanted ? centroid() : new double[3]);
    }

    PointVortex vortex() {
        return vortex;
    }

    /** Fixes the vortex, which from now on no longer follows the walls. */
    void impose(double[] center, double strength) {
        wanted = false;
        vortex.moveTo(center);
        vortex.carry(strength);
    }

    /** Sums over all ranks, if there is a vortex. */
    void update(double[] points) {
        if (wanted) {
            double lift = 0;
            for (WallFace face : faces) {
                lift += points[face.volume() * Point.WIDTH + Point.PRESSURE]
                        * Vectors.dot(face.area(), stream.frame().lift());
            }
            vortex.carry(communicator.sum(lift));
        }
    }

    private double[] centroid() {
        double[] sums = new double[4];
        for (WallFace face : faces) {
            double area = Vectors.length(face.area());
            for (int d = 0; d < 3; d++) {
                sums[d] += area * face.position()[d];
            }
            sums[3] += area;
        }
        communicator.sum(sums, sums.length);
        return Vectors.scaled(1 / sums[3], Arrays.copyOf(sums, 3));
    }
}
