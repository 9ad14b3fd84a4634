package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.SharedFiles;
import org.stillair.mesh.Vector3;
import org.stillair.mesh.format.su2.Su2Writer;
import org.stillair.results.Coefficients;

/** Every time-marching method, on its own defaults, ends at the solution that Newton's method finds. */
class MarchingTest {
    private static final Path AIRFOIL = Shell.ROOT.resolve("cases/naca0012.toml");
    private static final String TRANSONIC = "mesh.level=-2 flow.equations=euler flow.mach=0.8 flow.alpha=1.25 ";
    private static final String TURBULENT = "mesh.level=-1.5 ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method=runge-kutta",
                "method=runge-kutta stages=classical residual-averaging=false",
                "method=runge-kutta stages=five-three cycle=v",
                "method=runge-kutta local-preconditioner=van-leer-lee-roe",
                "method=runge-kutta scheme.flux=jst enthalpy-damping=0.1",
                "method=runge-kutta flow.mach=0.1",
                "method=runge-kutta flow.mach=0.3 local-preconditioner=none",
                "method=runge-kutta flow.mach=0.1 local-preconditioner=van-leer-lee-roe",
                "method=backward-euler",
                "method=backward-euler linear-solver=gmres",
                "method=backward-euler linear-solver=gmres product=finite-difference",
                "method=backward-euler linear-solver=gmres product=exact",
                "method=lu-sgs",
                "method=sgs",
                "method=sgs scheme.flux=hcusp",
                "method=rk-sgs",
                "method=rk-sgs stages=two full-multigrid=false",
                "method=rk-sgs scheme.flux=ausm",
                "method=rk-sgs multigrid-levels=1",
                "method=adi"
            })
    void inviscidFlowOnTwoRanks(String settings) {
        assertNewtonsForces(AIRFOIL, TRANSONIC + settings, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method=rk-sgs",
                "method=rk-sgs flow.turbulence=baldwin-lomax scheme.flux=jst",
                "method=sgs",
                "method=rk-sgs flow.turbulence=sst-v",
                "method=backward-euler loose-turbulence=true",
                "method=backward-euler linear-solver=gmres product=finite-difference loose-turbulence=true",
                "method=backward-euler flow.incompressible=true"
            })
    void turbulentFlow(String settings) {
        assertNewtonsForces(AIRFOIL, TURBULENT + settings, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"runge-kutta", "backward-euler", "lu-sgs", "sgs", "rk-sgs", "adi"})
    void aChannelInThreeDimensionsOnThreeRanks(String method, @TempDir Path folder) throws IOException {
        Mesh box = Boxes.moved(
                Boxes.of(CellType.HEXAHEDRON, 7, 0.1, 3),
                at -> at.plus(new Vector3(0, 0.05 * (1 - at.y()) * Math.sin(Math.PI * at.x()) * (1 + at.z()), 0)));
        try (OutputStream out = Files.newOutputStream(folder.resolve("box.su2"))) {
            Su2Writer.write(box, out);
        }
        Path file = Files.writeString(folder.resolve("box.toml"), """
                [mesh]
                file = "box.su2"
                [flow]
                equations = "navier-stokes"
                mach = 0.4
                reynolds = 50
                [boundaries]
                ymin = { type = "wall", temperature = 1.1 }
                zmin = "symmetry"
                xmin = "farfield"
                xmax = "outflow"
                ymax = "farfield"
                zmax = "farfield"
                """);
        assertNewtonsForces(file, "method=" + method, 3);
    }

    @Test
    void multigridTakesUnderAThirdOfItsSmoothersSteps() {
        String explicit = "mesh.level=-1 flow.equations=euler tolerance=1e-4 method=runge-kutta";
        assertThat(solve(AIRFOIL, explicit, 1).steps())
                .isLessThan(solve(AIRFOIL, explicit + " multigrid-levels=1", 1).steps() / 3);
    }

    @Test
    void blockFilesCarryTheLevelsAndAreRefusedForOthers(@TempDir Path folder) throws Exception {
        Workplace work = new Workplace(folder);
        work.shell().write(Workplace.MESH, Workplace.channel(0.05, 25, 11));
        String multigrid = Workplace.CASE + " --set solver.method=rk-sgs";
        work.run("partition " + multigrid + " --ranks 2 --out blocks", 0);
        work.run("run " + multigrid + " --blocks blocks --out cut", 0);
        assertThat(work.cells("cut/history.csv", "phase")).containsOnly("w-cycle");
        assertThat(work.run("run " + Workplace.CASE + " --blocks blocks", 2).err())
                .contains("solver.multigrid-levels was 8, and is now 1");
    }

    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"runge-kutta", "backward-euler", "lu-sgs", "sgs", "rk-sgs"})
    void theSharedTransonicAirfoil(String method) {
        assertNewtonsForces(SharedFiles.find("cases/naca0012-euler.toml"), "method=" + method, 1);
    }

    /** Table 1 of Witherden, Jameson and Zingg. */
    @Slow
    @ParameterizedTest
    @CsvSource({"naca0012-inviscid, 0.3725, 0.02377", "rae2822-inviscid, 1.1417, 0.04851"})
    void thePapersTable(String name, double lift, double drag) {
        Coefficients forces = solve(Shell.ROOT.resolve("cases/" + name + ".toml"), "tolerance=1e-6", 1)
                .forces();
        assertThat(forces.lift()).isCloseTo(lift, withinPercentage(7));
        assertThat(forces.drag()).isCloseTo(drag, withinPercentage(10));
    }

    private static void assertNewtonsForces(Path file, String settings, int ranks) {
        String flowAlone = Stream.of(settings.split(" "))
                .filter(MarchingTest::namesItsSection)
                .collect(Collectors.joining(" "));
        Coefficients newton =
                solve(file, flowAlone + " method=newton-krylov", 1).forces();
        Coefficients marched = solve(file, settings, ranks).forces();
        assertThat(marched.lift()).isCloseTo(newton.lift(), within(1e-6));
        assertThat(marched.drag()).isCloseTo(newton.drag(), within(1e-6));
    }

    /** A setting that names no section is the solver's. */
    private static Solution solve(Path file, String settings, int ranks) {
        return Solution.of(
                file,
                ranks,
                Stream.of(settings.strip().split(" "))
                        .map(setting -> namesItsSection(setting) ? setting : "solver." + setting)
                        .toArray(String[]::new));
    }

    private static boolean namesItsSection(String setting) {
        return setting.matches("\\w+\\..*");
    }
}
