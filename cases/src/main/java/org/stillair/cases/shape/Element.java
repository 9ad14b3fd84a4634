package org.stillair.cases.shape;

import java.util.List;
import org.stillair.mesh.Vector3;

/**
 * One body of a {@code MultiElement} airfoil.
 *
 * @param name that of its boundary
 * @param unitChord whether a file's section is scaled to run from x = 0 to 1, as all others do, before it is placed
 */
public record Element(String name, Section section, Placement placement, boolean unitChord) {
    /** An element whose file, if it has one, keeps its own coordinates. */
    public Element(String name, Section section, Placement placement) {
        this(name, section, placement, false);
    }

    /** A section by itself, with the name and the chord that it has in an {@code Airfoil}. */
    public static Element alone(Section section) {
        return new Element("airfoil", section, Placement.AS_GIVEN, true);
    }

    /** The points that define the element, in place and in order round it. */
    public List<Vector3> points() {
        List<Vector3> loop = !unitChord && section instanceof Section.Coordinates coordinates
                ? CoordinatesFile.loop(coordinates.file())
                : Surfaces.of(section).loop();
        return loop.stream().map(placement::apply).toList();
    }

    /** What messages call it. */
    String source() {
        return section instanceof Section.Coordinates ? section.name() : name;
    }
}
