package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stillair.cases.Conditions;
import org.stillair.cases.Levels;
import org.stillair.cases.hybrid.MultiElement;
import org.stillair.cases.shape.Element;
import org.stillair.cases.shape.Plane;
import org.stillair.cases.structured.Airfoil;
import org.stillair.cases.structured.Bump;
import org.stillair.cases.structured.Plate;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;

/** The generators' shapes on cut cells, with the boundaries that their body-fitted meshes have. */
public final class CutCases {
    /** At level 1, so many cells span a turbulent layer at the end of a wall, and at least so many the wall itself. */
    private static final double ACROSS_LAYER = 12;

    private static final double ALONG_WALL = 128;
    private static final double ANGLE = 0.08;
    private static final double GROWTH = 0.25;

    /** In an element's chords. */
    private static final double NEAR_WAKE = 0.05;

    private static final double FAR_WAKE = 2;

    /** Outlines are drawn this many levels finer than the cells, or the pressure would show their corners. */
    private static final double OUTLINE_LEVELS = 3;

    private CutCases() {}

    /** Any number of elements, in a square far field. */
    public static CutRecipe airfoil(List<Element> elements, double level, Conditions conditions) {
        Levels.PLANAR.require(level);
        List<List<Vector3>> shapes =
                new MultiElement(elements, Math.min(level + OUTLINE_LEVELS, Levels.HYBRID.finest())).outlines();
        Envelope bounds = new Envelope();
        shapes.forEach(shape -> shape.forEach(point -> bounds.expandToInclude(point.x(), point.y())));
        double chord = bounds.maxExtent();
        bounds.expandBy(Airfoil.FAR_FIELD * chord);
        List<List<Stretch>> outlines = new ArrayList<>();
        outlines.add(List.of(new Stretch(
                "farfield",
                new BoundaryKind.FarField(),
                point(bounds.getMinX(), bounds.getMinY()),
                point(bounds.getMaxX(), bounds.getMinY()),
                point(bounds.getMaxX(), bounds.getMaxY()),
                point(bounds.getMinX(), bounds.getMaxY()))));
        for (int k = 0; k < shapes.size(); k++) {
            outlines.add(List.of(new Stretch(elements.get(k).name(), new BoundaryKind.Wall(), shapes.get(k))));
        }
        Resolution resolution = resolution(chord, level, conditions);
        CutRecipe recipe = recipe(new CutDomain("the airfoil", outlines), resolution);
        for (List<Vector3> shape : conditions.viscous() ? shapes : List.<List<Vector3>>of()) {
            recipe = recipe.refined(layerAndWake(shape, resolution));
        }
        return recipe;
    }

    /** The flat plate, turned anticlockwise about its leading edge, with its whole domain, by an angle in degrees. */
    public static CutRecipe plate(double angle, double level, Conditions conditions) {
        Levels.PLANAR.require(level);
        UnaryOperator<Vector3> turned = point -> Plane.turned(point, Math.toRadians(angle));
        List<Stretch> outline = channel(
                        List.of(Vector3.ZERO, point(Plate.LENGTH, 0)),
                        new Envelope(-Plate.RUN_UP, Plate.LENGTH, 0, Plate.HEIGHT),
                        new BoundaryKind.FarField(),
                        conditions)
                .stream()
                .map(part -> new Stretch(
                        part.name(),
                        part.kind(),
                        part.points().stream().map(turned).toList()))
                .toList();
        List<Vector3> wall = List.of(Vector3.ZERO, turned.apply(point(Plate.LENGTH, 0)));
        return withLayer(
                new CutDomain("the plate", List.of(outline)),
                wall,
                resolution(Plate.LENGTH, level, conditions),
                conditions);
    }

    public static CutRecipe bump(double level, Conditions conditions) {
        Levels.PLANAR.require(level);
        Resolution resolution = resolution(Bump.LENGTH, level, conditions);
        int sides = (int) Math.round(2 * Bump.LENGTH / resolution.wall());
        List<Vector3> wall = IntStream.rangeClosed(0, sides)
                .mapToDouble(k -> Bump.LENGTH * k / sides)
                .mapToObj(x -> point(x, Bump.floor(x)))
                .toList();
        Envelope bounds = new Envelope(-Bump.RUN_UP, Bump.LENGTH + Bump.RUN_UP, 0, Bump.HEIGHT);
        List<Stretch> outline = channel(wall, bounds, new BoundaryKind.Symmetry(), conditions);
        return withLayer(new CutDomain("the bump", List.of(outline)), wall, resolution, conditions);
    }

    /** For a region with one wall, along which the flow runs from its first point to its last. */
    private static CutRecipe withLayer(
            CutDomain region, List<Vector3> wall, Resolution resolution, Conditions conditions) {
        CutRecipe recipe = recipe(region, resolution);
        Vector3 chord = wall.get(wall.size() - 1).minus(wall.get(0));
        return conditions.viscous() ? recipe.refined(resolution.alongLayer(wall, wall.get(0), chord)) : recipe;
    }

    /** A box whose floor is a wall in part, and a symmetry plane elsewhere. */
    private static List<Stretch> channel(List<Vector3> wall, Envelope box, BoundaryKind top, Conditions conditions) {
        int last = wall.size() - 1;
        return List.of(
                new Stretch("wall", new BoundaryKind.Wall(), wall.subList(0, last)),
                new Stretch("symmetry", new BoundaryKind.Symmetry(), wall.get(last)),
                new Stretch("outlet", new BoundaryKind.Outflow(1), point(box.getMaxX(), 0)),
                new Stretch("top", top, point(box.getMaxX(), box.getMaxY())),
                new Stretch("inlet", conditions.inflow(), point(box.getMinX(), box.getMaxY())),
                new Stretch("symmetry", new BoundaryKind.Symmetry(), point(box.getMinX(), 0)));
    }

    /** The layer's thickness is that of the one-seventh power law. A whole number of cells makes up the length. */
    private static Resolution resolution(double length, double level, Conditions conditions) {
        double thickness = conditions.viscous() ? 0.37 * Math.pow(conditions.unitReynolds() * length, -0.2) : 1;
        double cells = Math.ceil(Math.max(ALONG_WALL, ACROSS_LAYER / thickness));
        return new Resolution(length / cells, ANGLE, GROWTH).halved(level - 1);
    }

    private static CutRecipe recipe(CutDomain region, Resolution resolution) {
        return new CutRecipe(region, resolution.wall(), resolution.alongWalls(region), CutRecipe.HALF);
    }

    /** The wake carries on along the chord of a shape that starts at its trailing edge. */
    private static SizeField layerAndWake(List<Vector3> shape, Resolution resolution) {
        Vector3 tail = shape.get(0);
        Vector3 chord = tail.minus(Collections.max(
                shape, Comparator.comparingDouble(point -> point.minus(tail).length())));
        return resolution
                .alongWake(tail, chord, NEAR_WAKE * chord.length(), FAR_WAKE * chord.length())
                .and(resolution.alongLayer(shape, tail.minus(chord), chord));
    }

    private static Vector3 point(double x, double y) {
        return new Vector3(x, y, 0);
    }
}
