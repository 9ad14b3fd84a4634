package org.stillair.cases.hybrid;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.stillair.cases.Conditions;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.Levels;
import org.stillair.cases.MeshRecipe;
import org.stillair.cases.shape.Assembly;
import org.stillair.cases.shape.Element;
import org.stillair.input.InputException;
import org.stillair.mesh.Vector3;

/**
 * Layers of quadrilaterals round any number of elements and their wakes, and triangles outside; in inviscid flow,
 * triangles alone. Each element is a wall of its own name, and the outer boundary is "farfield".
 */
public record MultiElement(List<Element> elements, double level) implements MeshRecipe {
    private static final int MOST_ELEMENTS = 20;

    public MultiElement {
        elements = List.copyOf(elements);
        Levels.HYBRID.require(level);
        if (elements.isEmpty() || elements.size() > MOST_ELEMENTS) {
            throw new InputException("an airfoil has from 1 to " + MOST_ELEMENTS + " elements, not " + elements.size());
        }
        Set<String> names = new HashSet<>(Set.of(HybridMesher.FAR_FIELD));
        for (Element element : elements) {
            if (!names.add(element.name().toLowerCase(Locale.ROOT))) {
                throw new InputException("two boundaries would be called " + element.name() + "; give another name");
            }
        }
    }

    /**
     * The wall nodes of each element at this level, clockwise from the trailing edge, whose point is not repeated.
     *
     * @throws InputException if elements overlap, or a curve crosses itself
     */
    public List<List<Vector3>> outlines() {
        Assembly assembly = new Assembly(elements);
        Stations stations = new Stations(assembly, Wakes.none(assembly), coarseness());
        return assembly.contours().stream()
                .map(contour -> stations.on(contour.pieces()))
                .toList();
    }

    /** The spacings as a multiple of those of level 1. */
    double coarseness() {
        return Math.pow(2, 1 - level);
    }

    @Override
    public MultiElement atLevel(double other) {
        return new MultiElement(elements, other);
    }

    @Override
    public GeneratedMesh generate(Conditions conditions) {
        return HybridMesher.mesh(this, conditions);
    }
}
