package org.stillair.volumes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.comm.Solo;
import org.stillair.flow.BoxFlows;
import org.stillair.flow.DiscreteFlow;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;

class AgglomerationTest {
    static Mesh[] boxes() {
        return IntStream.range(0, Boxes.TYPES.size() + 2)
                .mapToObj(k -> k < 2 ? Boxes.mixed(2 + k, 8, 0.3, k) : Boxes.of(Boxes.TYPES.get(k - 2), 7, 0.3, k))
                .toArray(Mesh[]::new);
    }

    @ParameterizedTest(name = "box {index}")
    @MethodSource("boxes")
    void everyLevelIsClosedAndFillsTheBox(Mesh box) {
        ControlVolumes once = merge(MedianDual.of(box)).coarse();
        assertThat(once.count()).isLessThan(box.nodeCount() / 2);
        for (ControlVolumes level : new ControlVolumes[] {once, merge(once).coarse()}) {
            assertThat(MedianDualTest.worstLeak(level)).isLessThan(1e-14);
            assertThat(Arrays.stream(level.sizes()).sum()).isCloseTo(1, within(1e-14));
            ControlVolumes.Faces faces = level.faces();
            assertThat(IntStream.range(0, faces.count()).map(f -> faces.left()[f] * level.count() + faces.right()[f]))
                    .isSorted()
                    .doesNotHaveDuplicates()
                    .allMatch(pair -> pair / level.count() < pair % level.count());
        }
    }

    @ParameterizedTest(name = "box {index}")
    @MethodSource("boxes")
    void centresStayOnTheirBoundariesAtNoDistanceFromTheWall(Mesh box) {
        Agglomeration merged = merge(MedianDual.of(box));
        ControlVolumes coarse = merged.coarse();
        for (int side = 0; side < 2 * box.dimension(); side++) {
            assertThat(coarse.patches().get(side).volumes()).isSorted().doesNotHaveDuplicates();
            for (int volume : coarse.patches().get(side).volumes()) {
                assertThat(coarse.centers()[3 * volume + side / 2]).isCloseTo(side % 2, within(1e-14));
            }
        }
        double[] distance = merged.mean(WallDistance.of(box, Set.of("ymin")));
        for (int volume = 0; volume < distance.length; volume++) {
            assertThat(distance[volume]).isCloseTo(coarse.centers()[3 * volume + 1], within(1e-14));
        }
    }

    @ParameterizedTest(name = "box {index}")
    @MethodSource("boxes")
    void aUniformFlowStaysUniform(Mesh box) {
        Agglomeration merged = merge(MedianDual.of(box));
        FlowCase open = BoxFlows.flowCase(
                BoxFlows.flow(Flow.Equations.EULER, 0.7, 25, 0), BoxFlows.open(box), Scheme.Limiter.AUTO);
        Subdomain part = Subdomain.whole(merged.coarse(), merged.mean(BoxFlows.wallDistance(box, open)));
        DiscreteFlow flow = DiscreteFlow.of(part, new Solo(), open, Kernels.SCALAR);

        double[] residual = BoxFlows.residual(flow, flow.uniformState());

        assertThat(residual).containsExactly(new double[residual.length], within(1e-12));
    }

    @ParameterizedTest(name = "box {index}")
    @MethodSource("boxes")
    void blocksAreKeptApartInAnyUnits(Mesh box) {
        int[] blocks = IntStream.range(0, box.nodeCount())
                .map(node -> box.points()[3 * node] < 0.45 ? 0 : 1)
                .toArray();

        Agglomeration merged = Agglomeration.of(MedianDual.of(box), blocks);

        int[] coarseBlocks = merged.shared(blocks);
        assertThat(Arrays.stream(merged.parents())
                        .map(parent -> coarseBlocks[parent])
                        .toArray())
                .isEqualTo(blocks);
        Mesh inMillimetres = Boxes.moved(box, point -> point.times(1000));
        assertThat(Agglomeration.of(MedianDual.of(inMillimetres), blocks).parents())
                .isEqualTo(merged.parents());
    }

    /** Of 10 grid lines the two on the boundary stay, and the 8 between them become 4. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aBoundaryLayerLosesEveryOtherGridLine(int dimension) {
        Mesh box = Boxes.of(dimension == 2 ? CellType.QUADRILATERAL : CellType.HEXAHEDRON, 9, 0, 0);
        Mesh layer = Boxes.moved(
                box, p -> new Vector3(p.component(0), 1e-5 * Math.expm1(4 * p.component(1)), p.component(2)));

        ControlVolumes coarse = merge(MedianDual.of(layer)).coarse();

        assertThat(coarse.count()).isEqualTo((int) Math.pow(6, dimension));
        assertThat(coarse.faces().count()).isEqualTo(dimension * 5 * (int) Math.pow(6, dimension - 1));
    }

    private static Agglomeration merge(ControlVolumes volumes) {
        return Agglomeration.of(volumes, new int[volumes.count()]);
    }
}
