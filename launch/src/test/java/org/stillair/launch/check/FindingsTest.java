package org.stillair.launch.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellList;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshBuilder;
import org.stillair.mesh.SharedFiles;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Reference;
import org.stillair.setup.Scheme;

class FindingsTest {
    private static final BoundaryKind WALL = new BoundaryKind.Wall();
    private static final BoundaryKind FAR = new BoundaryKind.FarField();
    private static final BoundaryKind MIRROR = new BoundaryKind.Symmetry();
    private static final Mesh SQUARE = Boxes.of(CellType.QUADRILATERAL, 10, 0, 1);
    private static final Mesh CUBE = Boxes.of(CellType.TETRAHEDRON, 4, 0.3, 1);

    @Test
    void aSymmetryPlaneMustBeFlatButMayHaveCorners() {
        Cells floor = SQUARE.boundaries().get(2).faces();
        CellList corner = new CellList();
        for (Cells side : List.of(floor, SQUARE.boundaries().get(0).faces())) {
            IntStream.range(0, side.count()).forEach(face -> corner.add(CellType.LINE, side.nodesOf(face), 0));
        }
        Mesh cornered =
                new Mesh(2, SQUARE.points(), SQUARE.cells(), List.of(new Mesh.Boundary("both", corner.toCells())));
        assertThat(Findings.of(cornered, Map.of("both", MIRROR))).isEmpty();
        Mesh dented = Boxes.moved(cornered, at -> at.x() == 0.3 && at.y() == 0 ? new Vector3(0.3, 0.002, 0) : at);
        assertThat(Findings.of(dented, Map.of("both", MIRROR)))
                .singleElement()
                .asString()
                .contains("'both' is not flat", "(0.3, 0.002)", "0.00200 off");
    }

    /** On a plate at a Reynolds number of a million, cf is 0.00375, and a wall unit 2.3e-5 of its length. */
    @Test
    void theFirstCellMustLieInTheSublayer() {
        FlowCase plate = flowCase(Flow.Equations.RANS, 0, Reference.Axis.Y, FAR, FAR, WALL, FAR);
        assertThat(Findings.of(squashed(2.3e-4), plate)).isEmpty();
        assertThat(Findings.of(squashed(6.93e-3), plate))
                .singleElement()
                .asString()
                .contains("first cell is too thick", "0.000693 at (", "y+ near 30.0");
        FlowCase laminar = flowCase(Flow.Equations.NAVIER_STOKES, 0, Reference.Axis.Y, FAR, FAR, WALL, FAR);
        assertThat(Findings.of(squashed(6.93e-3), laminar)).isEmpty();
        assertThat(Findings.of(SQUARE, laminar)).singleElement().asString().contains("first cell is too thick");
    }

    @Test
    void theFarFieldMustBeFar() {
        FlowCase body = flowCase(Flow.Equations.EULER, 0, Reference.Axis.Y, MIRROR, MIRROR, WALL, FAR);
        Stream<String> near = Findings.of(squashed(3), body).stream();
        assertThat(near.filter(finding -> finding.contains("far field")))
                .singleElement()
                .asString()
                .contains("too near: at (", ", 3) it is 3.00 body lengths");
        assertThat(Findings.of(squashed(30), body)).noneMatch(finding -> finding.contains("far field"));
    }

    @Test
    void theLiftAxisMustFaceTheWing() {
        BoundaryKind[] kinds = {FAR, FAR, WALL, FAR, MIRROR, FAR};
        assertThat(Findings.of(CUBE, flowCase(Flow.Equations.EULER, 3, Reference.Axis.Y, kinds)))
                .isEmpty();
        assertThat(Findings.of(CUBE, flowCase(Flow.Equations.EULER, 3, Reference.Axis.Z, kinds)))
                .satisfiesExactly(
                        axis -> assertThat(axis).contains("lift axis z looks wrong", "(1, 0, 1)", "up = \"y\""),
                        plane -> assertThat(plane).contains("passes through the symmetry plane 'zmin' at ("));
    }

    @Test
    void duplicateNodesAreRightOnlyOnAThinWall() {
        MeshBuilder halves = new MeshBuilder("halves", 2);
        halves.addNodes(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 1, 0});
        for (int first : new int[] {0, 3}) {
            halves.addCell(CellType.TRIANGLE, first, first + 1, first + 2);
            halves.addFace("outer", CellType.LINE, first, first + 1);
            halves.addFace("outer", CellType.LINE, first, first + 2);
            halves.addFace("seam", CellType.LINE, first + 1, first + 2);
        }
        Mesh mesh = halves.build();
        assertThat(Findings.of(mesh, Map.of("seam", WALL))).isEmpty();
        assertThat(Findings.of(mesh, Map.of("seam", FAR)))
                .singleElement()
                .asString()
                .contains("duplicate nodes: 2 in all", "1 and 4 at (1, 0)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"naca0012-euler", "rae2822", "plate-sa", "bump-sa", "wedge"})
    void otherCodesGoodMeshesGiveNoFinding(String name) {
        CaseFile caseFile = CaseFile.read(SharedFiles.find("cases/" + name + ".toml"), List.of());
        CaseMesh source = caseFile.loadMesh();
        assertThat(Findings.of(source.mesh(), caseFile.on(source).flowCase())).isEmpty();
    }

    private static Mesh squashed(double height) {
        return Boxes.moved(SQUARE, at -> new Vector3(at.x(), height * at.y(), 0));
    }

    private static FlowCase flowCase(Flow.Equations equations, double alpha, Reference.Axis up, BoundaryKind... kinds) {
        Flow flow = new Flow(equations, 0.3, alpha, 1e6, 300, Flow.Turbulence.SA_NEG);
        return new FlowCase(flow, List.of(kinds), new Reference(1, 1, new double[3], up), Scheme.DEFAULT);
    }
}
