package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.results.Coefficients;

/** Flows on cut cells and with wall models, against theory, other codes and body-fitted meshes. */
class CutCellTest {
    private static final String CUT = "mesh.cells=cut";
    private static final String EULER = "flow.equations=euler";
    private static final String LOOSELY = "solver.tolerance=1e-5";

    /** CFL3D and FUN3D on their finest grids, at x = 0.97. */
    private static final double PLATE_FRICTION = 0.002705;

    @Test
    void inviscidFlowHasTheBodyFittedLiftAndADragThatFallsAtSecondOrder() {
        double fitted = Solution.of(Shell.ROOT.resolve("cases/naca0012.toml"), 1, EULER, "mesh.level=0", LOOSELY)
                .forces()
                .lift();
        Coefficients coarse =
                CutFlow.of("naca0012", 1, CUT, EULER, "mesh.level=-1").forces();
        Coefficients fine =
                CutFlow.of("naca0012", 1, CUT, EULER, "mesh.level=0").forces();

        assertThat(fine.lift()).isCloseTo(fitted, withinPercentage(1));
        assertThat(Math.abs(fine.drag())).isLessThan(Math.abs(coarse.drag()) / 3.5);
    }

    /** Each face of an {@code ode} wall keeps a mesh of its own, whose history differs by its tolerance. */
    @Test
    @Slow
    void ranksAgreeOnAnOdeWall() {
        String[] settings = {"mesh.level=-1", "flow.reynolds=1e5", "flow.wall-model=ode", "solver.tolerance=1e-7"};

        assertThat(CutFlow.of("cut-plate-15", 3, settings).forces().drag())
                .isCloseTo(CutFlow.of("cut-plate-15", 1, settings).forces().drag(), withinPercentage(0.02));
    }

    @Test
    void ranksAgreeWithTheLpLimiter() {
        String[] settings = {CUT, EULER, "mesh.level=-1", "flow.mach=0.7", "scheme.limiter=lp"};

        assertThat(CutFlow.of("naca0012", 3, settings).forces().lift())
                .isCloseTo(CutFlow.of("naca0012", 1, settings).forces().lift(), within(1e-8));
    }

    /** At Mach 0.2 the two differ by less than a hundredth. */
    @Test
    void aLiquidHasTheDragOfASlowGas() {
        double gas = CutFlow.of("cut-plate-15", 1, "mesh.level=-1", "flow.reynolds=1e5", LOOSELY)
                .forces()
                .drag();

        assertThat(CutFlow.of(
                                "cut-plate-15",
                                1,
                                "mesh.level=-1",
                                "flow.reynolds=1e5",
                                LOOSELY,
                                "flow.incompressible=true")
                        .forces()
                        .drag())
                .isCloseTo(gas, withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"analytic", "ode", "slip"})
    void aCoarseBodyFittedPlateHasTheResolvedFriction(String model) {
        SolvedFlow plate = SolvedFlow.of(
                Shell.ROOT.resolve("cases/flat-plate.toml"), "mesh.level=0", "flow.wall-model=" + model, LOOSELY);

        assertThat(plate.solver().walls().get(0).yPlus()[10]).isGreaterThan(30);
        assertThat(plate.friction(0.97)).isCloseTo(PLATE_FRICTION, withinPercentage(3));
    }

    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"analytic", "slip"})
    void theAlignedPlateHasTheResolvedFriction(String model) {
        CutFlow plate = CutFlow.of("cut-plate", 1, "mesh.level=1", "flow.wall-model=" + model, LOOSELY);

        assertThat(plate.friction(0.97)).isCloseTo(PLATE_FRICTION, withinPercentage(3));
    }

    @Slow
    @Test
    void mergingAndStraighteningQuietenTheWallPressure() {
        CutFlow cured = CutFlow.of("cut-plate-15", 1, "mesh.level=0", LOOSELY);
        CutFlow plain =
                CutFlow.of("cut-plate-15", 1, "mesh.level=0", LOOSELY, "mesh.merge=false", "flow.wall-layer=curved");

        assertThat(cured.pressureNoise()).isLessThan(plain.pressureNoise() / 2);
    }

    /** All the drag of a subsonic inviscid flow is error. */
    @Test
    void adaptationLowersTheSpuriousDrag() {
        CutFlow first = CutFlow.of("naca0012", 1, CUT, EULER, "mesh.level=-1");
        CutFlow adapted = CutFlow.of("naca0012", 1, CUT, EULER, "mesh.level=-1", "mesh.adapt=2");

        assertThat(adapted.cells()).isGreaterThan(first.cells());
        assertThat(Math.abs(adapted.forces().drag()))
                .isLessThan(Math.abs(first.forces().drag()) / 2);
    }
}
