package org.stillair.flow.walls;

import org.stillair.flow.field.Domain;
import org.stillair.flow.field.ForcingHeights;
import org.stillair.physics.Vectors;
import org.stillair.physics.wall.Friction;
import org.stillair.setup.WallTreatment;
import org.stillair.volumes.ControlVolumes;

/**
 * A wall face whose friction is a flux, since no unknown is held at zero on it.
 *
 * @param normal the unit normal, into the flow
 * @param gap how far the centre of a cut cell is from it
 * @param stress on the wall, as of the last fit
 */
public record RubbingFace(
        int patch,
        int volume,
        double area,
        double[] normal,
        double gap,
        ForcingStencil stencil,
        Friction friction,
        double[] stress) {
    static RubbingFace of(Domain domain, WallTreatment wall, int patch, int face) {
        ControlVolumes.Patch faces = domain.volumes().patches().get(patch);
        int volume = faces.volumes()[face];
        double[] area = Vectors.at(faces.areas(), 3 * face);
        double[] normal = Vectors.scaled(-1 / Vectors.length(area), area);
        double[] foot = domain.volumes().position(patch, face);
        double[] center = Vectors.at(domain.volumes().centers(), 3 * volume);
        // At a corner the centre may lie in the face's own plane.
        double gap = Math.max(
                Vectors.dot(Vectors.plus(center, -1, foot), normal),
                0.25 * Vectors.length(Vectors.plus(center, -1, foot)));
        boolean slips = wall.model() == WallTreatment.Model.SLIP;
        ForcingStencil stencil;
        if (!domain.volumes().cellCentred()) {
            ForcingStencil above = ForcingStencil.above(domain, volume, area);
            stencil = slips ? ForcingStencil.of(volume, above.height()) : above;
        } else {
            double height = ForcingHeights.over(domain, wall, volume);
            stencil = ForcingStencil.around(domain, volume, height, Vectors.plus(foot, slips ? 0 : height, normal));
        }
        Friction friction =
                switch (wall.model()) {
                    case NONE -> throw new IllegalArgumentException("viscous flow on cut cells needs a wall model");
                    case ANALYTIC -> Friction.analytic();
                    case ODE -> Friction.ode();
                    case SLIP -> Friction.slip(ForcingHeights.straightens(domain, wall));
                };
        // A node in a crease may have no fluid over it to rub.
        return new RubbingFace(
                patch,
                volume,
                Vectors.length(area),
                normal,
                gap,
                stencil,
                stencil.height() > 0 ? friction : point -> 0,
                new double[3]);
    }
}
