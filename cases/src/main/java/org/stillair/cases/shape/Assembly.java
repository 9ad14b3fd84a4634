package org.stillair.cases.shape;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.stillair.input.InputException;
import org.stillair.mesh.Vector3;

/** The elements of an airfoil in their places, known to lie apart. */
public final class Assembly {
    /** Elements nearer than this share of the whole's length are taken to touch. */
    private static final double NARROWEST_GAP = 2e-5;

    private final List<Contour> contours;
    private final List<IndexedFacetDistance> surfaces;
    private final Envelope bounds = new Envelope();

    public Assembly(List<Element> elements) {
        contours = elements.stream()
                .map(element -> Contour.through(element.points(), element.source()))
                .toList();
        List<Polygon> shapes = contours.stream()
                .map(contour -> Plane.polygon(contour.outline()))
                .toList();
        shapes.forEach(shape -> bounds.expandToInclude(shape.getEnvelopeInternal()));
        surfaces = shapes.stream().map(IndexedFacetDistance::new).toList();
        for (int one = 0; one < shapes.size(); one++) {
            for (int other = one + 1; other < shapes.size(); other++) {
                String both = "the elements " + elements.get(one).name() + " and "
                        + elements.get(other).name();
                requireApart(shapes.get(one), shapes.get(other), surfaces.get(one), both);
            }
        }
    }

    public List<Contour> contours() {
        return contours;
    }

    /** The extent of all elements together. */
    public double length() {
        return Math.max(bounds.getWidth(), bounds.getHeight());
    }

    public Vector3 centre() {
        return Plane.vector(bounds.centre());
    }

    /** The greatest x of any element. */
    public double rear() {
        return bounds.getMaxX();
    }

    public double distance(int element, Vector3 point) {
        return surfaces.get(element).distance(Plane.point(point));
    }

    private void requireApart(Polygon one, Polygon other, IndexedFacetDistance surface, String both) {
        if (one.intersects(other)) {
            Vector3 place =
                    Plane.vector(one.intersection(other).getInteriorPoint().getCoordinate());
            throw new InputException(both + " overlap near " + place.format(2));
        } else if (surface.isWithinDistance(other, NARROWEST_GAP * length())) {
            throw new InputException(both + " touch near "
                    + Plane.vector(surface.nearestPoints(other)[0]).format(2)
                    + "; open the gap, or join them in one file");
        }
    }
}
