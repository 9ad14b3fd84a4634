package org.stillair.tests;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshBuilder;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Reference;
import org.stillair.setup.Region;
import org.stillair.setup.Scheme;

/**
 * The image of a circle through ζ = 1 under z = ζ + k/ζ, with its exact incompressible flow: an airfoil with a cusp if k
 * is one, and the circle itself if k is zero.
 */
record Joukowski(Complex center, double k) {
    static final Joukowski CYLINDER = new Joukowski(Complex.ZERO, 0);
    static final Joukowski CAMBERED = new Joukowski(new Complex(-0.1, 0.08), 1);
    static final Joukowski SYMMETRIC = new Joukowski(new Complex(-0.1, 0), 1);

    /** The far field's radius, over the circle's. */
    private static final double REACH = 150;

    /** A case on such a mesh, whose coefficients are per unit of length. */
    static FlowCase flow(Flow.Equations equations, double mach, double alpha, Optional<Region> region) {
        return new FlowCase(
                new Flow(equations, mach, alpha, 0, 288.15, Flow.Turbulence.SA_NEG),
                List.of(new BoundaryKind.Wall(), new BoundaryKind.FarField(true)),
                new Reference(1, 1, new double[3], Reference.Axis.Y),
                Scheme.DEFAULT,
                region);
    }

    /** Rings of nearly square cells, or of their halves. The wall's nodes come first, from the trailing edge on. */
    Mesh mesh(int around, boolean triangles) {
        int rings = (int) (around * Math.log(REACH) / (2 * Math.PI));
        MeshBuilder builder = new MeshBuilder("joukowski", 2);
        for (int ring = 0; ring <= rings; ring++) {
            for (int i = 0; i < around; i++) {
                Complex zeta = onCircle(i, around, Math.pow(REACH, (double) ring / rings));
                Complex z = zeta.add(zeta.reciprocal().multiply(k));
                builder.addNode(z.getReal(), z.getImaginary(), 0);
            }
        }
        for (int node = 0; node < rings * around; node++) {
            int next = node % around == around - 1 ? node + 1 - around : node + 1;
            if (triangles) {
                builder.addCell(CellType.TRIANGLE, node, node + around, next + around);
                builder.addCell(CellType.TRIANGLE, node, next + around, next);
            } else {
                builder.addCell(CellType.QUADRILATERAL, node, node + around, next + around, next);
            }
        }
        for (int i = 0; i < around; i++) {
            builder.addFace("wall", CellType.LINE, i, (i + 1) % around);
        }
        for (int i = 0; i < around; i++) {
            builder.addFace("far", CellType.LINE, rings * around + i, rings * around + (i + 1) % around);
        }
        return builder.build();
    }

    /** That which the Kutta condition gives, at an angle in degrees. A cylinder has none. */
    double circulation(double alpha) {
        Complex tail = Complex.ONE.subtract(center);
        return k * 4 * Math.PI * tail.norm() * Math.sin(Math.toRadians(alpha) - tail.getArgument());
    }

    /** The pressure coefficient at a node of the wall. */
    double pressure(int node, int around, double alpha) {
        Complex zeta = onCircle(node, around, 1);
        Complex radius = zeta.subtract(center);
        double onCircle = 2 * Math.sin(radius.getArgument() - Math.toRadians(alpha))
                + circulation(alpha) / (2 * Math.PI * radius.norm());
        double stretch = Complex.ONE
                .subtract(zeta.multiply(zeta).reciprocal().multiply(k))
                .norm();
        return 1 - Math.pow(onCircle / stretch, 2);
    }

    private Complex onCircle(int node, int around, double scale) {
        Complex turn = new Complex(Math.log(scale), 2 * Math.PI * node / around).exp();
        return center.add(Complex.ONE.subtract(center).multiply(turn));
    }
}
