package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LinearRing;
import org.stillair.cases.shape.Plane;
import org.stillair.input.InputException;
import org.stillair.mesh.DisjointSets;
import org.stillair.mesh.Vector3;
import org.stillair.volumes.Centroids;
import org.stillair.volumes.ControlVolumes;

/** Follows a recipe: from the tree to its pieces, from those to cells, and from their edges to faces. */
final class Cutter {
    private final CutDomain region;
    private final Lattice lattice;
    private final List<Piece> pieces = new ArrayList<>();
    private final int[] cells;
    private final List<Face> faces = new ArrayList<>();
    private final IntStream.Builder neighbours = IntStream.builder();
    private final List<List<Face>> boundaries;

    Cutter(CutRecipe recipe) {
        region = recipe.region();
        lattice = new Lattice(region.bounds(), recipe.spacing());
        Knife knife = new Knife(region, lattice);
        SizeField crossing =
                new SizeField(region.rings().stream().map(Cutter::crossing).toList());
        new Quadtree(region.name(), lattice, knife, recipe.sizes().and(crossing))
                .forEachLeaf((leaf, part) -> pieces.addAll(Piece.of(leaf, part, region, knife)));
        List<Contact> contacts = Contact.among(pieces);
        if (dropCracks(contacts)) {
            contacts = Contact.among(pieces);
        }
        cells = Merging.cells(pieces, contacts, lattice, recipe.leastShare());
        addFaces(contacts);
        boundaries = BoundaryFaces.of(region, knife, pieces, cells);
    }

    CutMesh mesh() {
        int count = Arrays.stream(cells).max().orElseThrow() + 1;
        Centroid[] centroids = new Centroid[count];
        Arrays.setAll(centroids, cell -> new Centroid());
        double[] widths = new double[count];
        Arrays.fill(widths, Double.POSITIVE_INFINITY);
        for (int k = 0; k < cells.length; k++) {
            pieces.get(k).addTo(centroids[cells[k]], lattice);
            widths[cells[k]] = Math.min(widths[cells[k]], pieces.get(k).leaf().width() * lattice.unit());
        }
        double[] sizes = Arrays.stream(centroids).mapToDouble(Centroid::weight).toArray();
        double[] centers = vectors(Arrays.asList(centroids), Centroid::point);
        ControlVolumes.Faces interior =
                new ControlVolumes.Faces(cellsOf(faces), neighbours.build().toArray(), areasOf(faces));
        List<ControlVolumes.Patch> patches = IntStream.range(0, boundaries.size())
                .mapToObj(k -> new ControlVolumes.Patch(
                        region.boundaries().get(k), cellsOf(boundaries.get(k)), areasOf(boundaries.get(k))))
                .toList();
        ControlVolumes volumes = new ControlVolumes(2, centers, sizes, interior, patches);
        double[] wallDistance = region.wallDistance(centers);
        return new CutMesh(
                volumes.with(new Centroids(
                        centroidsOf(faces),
                        boundaries.stream().map(this::centroidsOf).toList(),
                        WallWidths.of(volumes, region.kinds(), widths, wallDistance))),
                List.copyOf(region.kinds()),
                widths,
                wallDistance,
                Polygons.of(pieces, cells, boundaries, lattice));
    }

    /** Makes grid lines cross an outline, however small it is, so that no cell has a hole. */
    private static SizeField.Source crossing(LinearRing ring) {
        Vector3 first = Plane.vector(ring.getCoordinate());
        return SizeField.Source.at(first, ring.getEnvelopeInternal().maxExtent() / 2, 2);
    }

    /** One face for each pair of cells, however many edges they share. */
    private void addFaces(List<Contact> contacts) {
        List<Contact> between = contacts.stream()
                .map(contact -> new Contact(contact.edge(), cells[contact.left()], cells[contact.right()]))
                .filter(contact -> contact.left() != contact.right())
                .map(contact -> contact.left() < contact.right() ? contact : contact.reversed())
                .sorted(Comparator.comparingInt(Contact::left).thenComparingInt(Contact::right))
                .toList();
        for (int k = 0; k < between.size(); k++) {
            Contact contact = between.get(k);
            if (k == 0
                    || between.get(k - 1).left() != contact.left()
                    || between.get(k - 1).right() != contact.right()) {
                faces.add(new Face(contact.left(), new ArrayList<>(1)));
                neighbours.add(contact.right());
            }
            faces.get(faces.size() - 1).edges().add(contact.edge());
        }
    }

    /**
     * Drops the cracks that rounding has closed and shut off from the fluid, and says whether there were any.
     *
     * @throws InputException if it has shut off more than a crack
     */
    private boolean dropCracks(List<Contact> contacts) {
        DisjointSets sets = new DisjointSets(pieces.size());
        contacts.forEach(contact -> sets.join(contact.left(), contact.right()));
        int[] wide = IntStream.range(0, pieces.size())
                .filter(piece -> pieces.get(piece).share(lattice) >= Piece.SLIVER)
                .toArray();
        if (wide.length == 0) {
            throw new InputException(region.name(), "the domain is too thin to mesh");
        }
        int fluid = sets.find(wide[0]);
        for (int piece : wide) {
            if (sets.find(piece) != fluid) {
                Vector3 place = lattice.point(pieces.get(piece).edges().get(0).from());
                throw new InputException(
                        region.name(), "a gap too narrow to mesh shuts off the fluid at " + place.format(2));
            }
        }
        List<Piece> kept = IntStream.range(0, pieces.size())
                .filter(piece -> sets.find(piece) == fluid)
                .mapToObj(pieces::get)
                .toList();
        boolean dropped = kept.size() < pieces.size();
        pieces.clear();
        pieces.addAll(kept);
        return dropped;
    }

    private static int[] cellsOf(List<Face> faces) {
        return faces.stream().mapToInt(Face::cell).toArray();
    }

    private double[] areasOf(List<Face> some) {
        return vectors(some, face -> face.area(lattice));
    }

    private double[] centroidsOf(List<Face> some) {
        return vectors(some, face -> face.centroid(lattice));
    }

    private static <T> double[] vectors(List<T> things, Function<T, Vector3> vector) {
        double[] vectors = new double[3 * things.size()];
        for (int k = 0; k < things.size(); k++) {
            vector.apply(things.get(k)).addTo(vectors, k);
        }
        return vectors;
    }
}
