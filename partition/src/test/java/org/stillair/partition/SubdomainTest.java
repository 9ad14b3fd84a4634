package org.stillair.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.stillair.comm.Halo;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.partition.packing.Encoding;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;

/** Each promise of {@link Subdomain}, for every type of cell and from one block to one for each volume. */
@PropertyDefaults(tries = 40)
class SubdomainTest {
    record Split(CellType type, int side, int blocks, int ranks) {
        ControlVolumes whole() {
            return MedianDual.of(Boxes.of(type, type.dimension() == 2 ? 4 * side : side, 0.1, side));
        }

        List<Subdomain> parts(ControlVolumes whole) {
            Partition partition = Partition.of(whole, blocks, ranks);
            double[] distance =
                    IntStream.range(0, whole.count()).asDoubleStream().toArray();
            return IntStream.range(0, ranks)
                    .mapToObj(rank -> partition.subdomain(rank, distance, new double[] {1, 0.1, 0}))
                    .toList();
        }
    }

    /** A face in global numbers. Boundary faces have the same volume on both sides. */
    record Face(int from, int to, double x, double y, double z) {
        static Face of(int from, int to, double[] areas, int face) {
            double sign = from <= to ? 1 : -1;
            return new Face(
                    Math.min(from, to),
                    Math.max(from, to),
                    sign * areas[3 * face],
                    sign * areas[3 * face + 1],
                    sign * areas[3 * face + 2]);
        }
    }

    @Provide
    Arbitrary<Split> splits() {
        return Combinators.combine(
                        Arbitraries.of(Boxes.TYPES),
                        Arbitraries.integers().between(2, 6),
                        Arbitraries.integers().between(0, 20),
                        Arbitraries.integers().between(1, 7))
                .as((type, side, extra, ranks) -> new Split(type, side, ranks + extra, ranks));
    }

    @Property
    void everyVolumeHasOneOwnerAndEveryBlockIsOneRun(@ForAll("splits") Split split) {
        ControlVolumes whole = split.whole();
        List<Subdomain> parts = split.parts(whole);

        int[] owned = parts.stream()
                .flatMapToInt(part -> Arrays.stream(part.globalIds(), 0, part.owned()))
                .sorted()
                .toArray();
        int[] blocks = parts.stream()
                .flatMapToInt(part -> Arrays.stream(part.blocks(), 0, part.owned()))
                .toArray();
        assertThat(owned).isEqualTo(IntStream.range(0, whole.count()).toArray());
        assertThat(blocks).isSorted();
        assertThat(Arrays.stream(blocks).distinct()).hasSize(split.blocks());
        assertThat(parts).allMatch(part -> part.owned() > 0);
    }

    @Property
    void theLayersAreTheNeighboursAndTheirNeighbours(@ForAll("splits") Split split) {
        ControlVolumes whole = split.whole();
        for (Subdomain part : split.parts(whole)) {
            Set<Integer> complete = grown(whole, firstIds(part, part.owned()));

            assertThat(firstIds(part, part.complete())).isEqualTo(complete);
            assertThat(firstIds(part, part.volumes().count())).isEqualTo(grown(whole, complete));
            assertThat(part.globalIds()).doesNotHaveDuplicates();
        }
    }

    @Property
    void theGeometryIsTheWholesInLocalNumbers(@ForAll("splits") Split split) {
        ControlVolumes whole = split.whole();
        int[] same = IntStream.range(0, whole.count()).toArray();
        for (Subdomain part : split.parts(whole)) {
            ControlVolumes local = part.volumes();
            int[] ids = part.globalIds();
            Set<Integer> complete = firstIds(part, part.complete());
            Set<Integer> all = firstIds(part, ids.length);

            assertThat(faces(local, ids, id -> true)).isEqualTo(faces(whole, same, complete::contains));
            assertThat(patches(local, ids, id -> true)).isEqualTo(patches(whole, same, all::contains));
            assertThat(IntStream.range(0, ids.length))
                    .allMatch(k -> local.sizes()[k] == whole.sizes()[ids[k]] && part.wallDistance()[k] == ids[k])
                    .allMatch(k -> Arrays.equals(
                            local.centers(), 3 * k, 3 * k + 3, whole.centers(), 3 * ids[k], 3 * ids[k] + 3));
        }
    }

    @Property
    void facesAreSortedAndPointToTheHigherNumber(@ForAll("splits") Split split) {
        for (Subdomain part : split.parts(split.whole())) {
            ControlVolumes.Faces faces = part.volumes().faces();
            long[] keys = new long[faces.count()];
            Arrays.setAll(keys, face -> ((long) faces.left()[face] << 32) + faces.right()[face]);

            assertThat(keys).isSorted().doesNotHaveDuplicates();
            assertThat(IntStream.range(0, keys.length)).allMatch(face -> faces.left()[face] < faces.right()[face]);
            part.volumes()
                    .patches()
                    .forEach(patch -> assertThat(patch.volumes()).isSorted());
        }
    }

    @Property
    void linksMatchAndCoverTheHaloOnce(@ForAll("splits") Split split) {
        List<Subdomain> parts = split.parts(split.whole());
        for (int rank = 0; rank < parts.size(); rank++) {
            Subdomain part = parts.get(rank);
            for (Halo.Link link : part.halo().links()) {
                Subdomain other = parts.get(link.rank());
                Halo.Link back = linkTo(other, rank);

                assertThat(ids(part, link.send())).isEqualTo(ids(other, back.receive()));
                assertThat(Arrays.stream(link.send())).allMatch(local -> local < part.owned());
            }
            int[] received = part.halo().links().stream()
                    .flatMapToInt(link -> Arrays.stream(link.receive()))
                    .sorted()
                    .toArray();
            assertThat(received)
                    .isEqualTo(IntStream.range(part.owned(), part.volumes().count())
                            .toArray());
        }
    }

    @Property
    void theEncodingLosesNothing(@ForAll("splits") Split split) {
        Subdomain part = split.parts(split.whole()).get(0);

        assertThat(Encoding.decodeSubdomain(Encoding.encode(part)))
                .usingRecursiveComparison()
                .withEqualsForType(Arrays::equals, int[].class)
                .withEqualsForType(Arrays::equals, double[].class)
                .isEqualTo(part);
    }

    private static Halo.Link linkTo(Subdomain part, int rank) {
        return part.halo().links().stream()
                .filter(link -> link.rank() == rank)
                .findFirst()
                .orElseThrow();
    }

    private static int[] ids(Subdomain part, int[] locals) {
        return Arrays.stream(locals).map(local -> part.globalIds()[local]).toArray();
    }

    private static Set<Integer> firstIds(Subdomain part, int count) {
        return Arrays.stream(part.globalIds(), 0, count).boxed().collect(Collectors.toSet());
    }

    private static Set<Integer> grown(ControlVolumes whole, Set<Integer> volumes) {
        Set<Integer> grown = new HashSet<>(volumes);
        int[] same = IntStream.range(0, whole.count()).toArray();
        faces(whole, same, volumes::contains).forEach(face -> grown.addAll(List.of(face.from(), face.to())));
        return grown;
    }

    private static Set<Face> faces(ControlVolumes volumes, int[] ids, IntPredicate touched) {
        ControlVolumes.Faces faces = volumes.faces();
        return IntStream.range(0, faces.count())
                .mapToObj(face -> Face.of(ids[faces.left()[face]], ids[faces.right()[face]], faces.areas(), face))
                .filter(face -> touched.test(face.from()) || touched.test(face.to()))
                .collect(Collectors.toSet());
    }

    private static List<Object> patches(ControlVolumes volumes, int[] ids, IntPredicate kept) {
        List<Object> patches = new ArrayList<>();
        for (ControlVolumes.Patch patch : volumes.patches()) {
            patches.add(patch.name());
            patches.add(IntStream.range(0, patch.count())
                    .mapToObj(face ->
                            Face.of(ids[patch.volumes()[face]], ids[patch.volumes()[face]], patch.areas(), face))
                    .filter(face -> kept.test(face.from()))
                    .collect(Collectors.toSet()));
        }
        return patches;
    }
}
