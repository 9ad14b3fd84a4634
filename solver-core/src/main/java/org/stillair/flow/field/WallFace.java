package org.stillair.flow.field;

import java.util.ArrayList;
import java.util.List;
import org.stillair.physics.Vectors;
import org.stillair.volumes.ControlVolumes;

/**
 * One face of a wall.
 *
 * @param position that of the volume behind it
 * @param area its area vector, which points out of the flow
 */
record WallFace(int volume, double[] position, double[] area) {
    /** The faces, of all walls, whose volumes this rank owns. */
    static List<WallFace> owned(Domain domain) {
        List<WallFace> faces = new ArrayList<>();
        for (int wall : domain.walls()) {
            ControlVolumes.Patch patch = domain.volumes().patches().get(wall);
            for (int face = 0; face < patch.count(); face++) {
                int volume = patch.volumes()[face];
                if (volume < domain.part().owned()) {
                    double[] position = Vectors.at(domain.volumes().centers(), 3 * volume);
                    faces.add(new WallFace(volume, position, Vectors.at(patch.areas(), 3 * face)));
                }
            }
        }
        return faces;
    }
}
