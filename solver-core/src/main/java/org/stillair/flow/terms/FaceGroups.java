package org.stillair.flow.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.stillair.flow.field.Domain;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Vectors;
import org.stillair.reconstruction.FaceGroup;
import org.stillair.volumes.Centroids;
import org.stillair.volumes.ControlVolumes;

/** Cuts a domain's faces into batches. */
final class FaceGroups {
    private FaceGroups() {}

    /** The interior faces whose left volume is one of those from {@code from} up to {@code to}. */
    static List<FaceGroup> interior(Domain domain, int from, int to) {
        ControlVolumes.Faces faces = domain.volumes().faces();
        int end = countBelow(faces.left(), to);
        List<FaceGroup> groups = new ArrayList<>();
        for (int first = countBelow(faces.left(), from); first < end; first += FaceBatch.CAPACITY) {
            int last = Math.min(first + FaceBatch.CAPACITY, end);
            int[] left = Arrays.copyOfRange(faces.left(), first, last);
            int[] right = Arrays.copyOfRange(faces.right(), first, last);
            FaceShapes shapes = FaceShapes.allocate(left.length);
            for (int f = 0; f < left.length; f++) {
                double[] area =
                        domain.mirrors().symmetrized(Vectors.at(faces.areas(), 3 * (first + f)), left[f], right[f]);
                shapes.set(f, area, Vectors.between(domain.volumes().centers(), left[f], right[f]));
            }
            FaceGroup group = FaceGroup.interior(shapes, left, right, domain.layers());
            groups.add(placed(group, domain, Centroids::faces, first));
        }
        return groups;
    }

    /** A patch's faces, without the parts that their mirror images would cancel. */
    static List<FaceGroup> boundary(Domain domain, int place) {
        ControlVolumes.Patch patch = domain.volumes().patches().get(place);
        int end = countBelow(patch.volumes(), domain.part().complete());
        List<FaceGroup> groups = new ArrayList<>();
        for (int first = 0; first < end; first += FaceBatch.CAPACITY) {
            int[] inside = Arrays.copyOfRange(patch.volumes(), first, Math.min(first + FaceBatch.CAPACITY, end));
            FaceShapes shapes = FaceShapes.allocate(inside.length);
            for (int f = 0; f < inside.length; f++) {
                double[] area = domain.mirrors().alongPlanes(Vectors.at(patch.areas(), 3 * (first + f)), inside[f]);
                shapes.set(f, area, new double[3]);
            }
            groups.add(placed(
                    FaceGroup.boundary(shapes, inside),
                    domain,
                    all -> all.patches().get(place),
                    first));
        }
        return groups;
    }

    private static FaceGroup placed(FaceGroup group, Domain domain, Function<Centroids, double[]> own, int first) {
        return domain.volumes()
                .centroids()
                .map(all -> group.at(own.apply(all), first, domain.volumes().centers()))
                .orElse(group);
    }

    private static int countBelow(int[] values, int bound) {
        return (int) Arrays.stream(values).filter(value -> value < bound).count();
    }
}
