package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stillair.mesh.SharedFiles;
import org.stillair.mesh.Vector3;
import org.stillair.results.WallValues;

/** Flows on meshes of the multi-element generator, against exact and measured ones. */
class HighLiftTest {
    @TempDir
    Path folder;

    /** The three points nearest each trailing edge are left out: the exact pressure has an infinite slope there. */
    @Test
    void theSuddhooHallPressuresApproachTheExactOnesOnAllFourElements() throws IOException {
        Path file = SharedFiles.find("cases/suddhoo-hall.toml");
        List<double[]> exact = rows(SharedFiles.find("reference/suddhoo-hall-exact-cp.csv"));
        SolvedFlow coarse = SolvedFlow.of(file, "mesh.level=0");
        SolvedFlow fine = SolvedFlow.of(file, "mesh.level=1");
        for (int element = 0; element < 4; element++) {
            int number = element + 1;
            List<double[]> all = exact.stream()
                    .filter(row -> row[0] == number)
                    .map(row -> Arrays.copyOfRange(row, 1, 4))
                    .toList();
            List<double[]> points = all.subList(3, all.size() - 3);
            double range = 1 - points.stream().mapToDouble(row -> row[2]).min().orElseThrow();
            assertThat(error(fine, element, points))
                    .isLessThan(0.02 * range)
                    .isLessThan(error(coarse, element, points) / 2);
        }
    }

    /** Behind 85% of the chord the measured flow is more separated than Spalart and Allmaras's model makes it. */
    @Slow
    @Test
    void theNaca4412PressuresFollowColesAndWadcock() throws IOException {
        SolvedFlow flow = SolvedFlow.of(
                SharedFiles.find("cases/naca4412-incompressible.toml"), "mesh.level=1", "mesh.grid=hybrid");
        List<double[]> measured = rows(SharedFiles.find("reference/naca4412-cp.dat"));
        double range = 1 - measured.stream().mapToDouble(row -> row[2]).min().orElseThrow();
        List<double[]> attached =
                measured.stream().filter(row -> row[0] > 0.03 && row[0] < 0.85).toList();
        assertThat(error(flow, 0, attached)).isLessThan(0.025 * range);
    }

    /** SU2 gives 2.83 on JAXA's structured mesh of 64,540 nodes. */
    @Slow
    @Test
    void the30p30nFromItsCoordinatesHasTheLiftOfAStructuredMesh() throws IOException {
        Path geometry =
                SharedFiles.find("geometry/30p30n-main.dat").toAbsolutePath().resolveSibling("30p30n");
        Path file = Files.writeString(folder.resolve("30p30n.toml"), """
                mesh = { generate = 'airfoil', airfoil = ['@-slat.dat', '@-main.dat', '@-flap.dat'], level = 0 }
                flow = { equations = 'rans', mach = 0.17, alpha = 5.5, reynolds = 1.71e6, temperature = 295.56 }
                solver = { tolerance = 1e-6 }
                """.replace("@", geometry.toString()));
        assertThat(SolvedFlow.of(file).forces().lift()).isCloseTo(2.83, withinPercentage(3));
    }

    /** The root mean square of the difference from rows of x, y and cp. */
    private static double error(SolvedFlow flow, int element, List<double[]> rows) {
        WallValues wall = flow.solver().walls().get(element);
        return Math.sqrt(rows.stream()
                .mapToDouble(row -> Math.pow(pressure(flow, wall, new Vector3(row[0], row[1], 0)) - row[2], 2))
                .average()
                .orElseThrow());
    }

    /** Along the line through the two nearest nodes. */
    private static double pressure(SolvedFlow flow, WallValues wall, Vector3 point) {
        List<Vector3> offsets = Arrays.stream(wall.volumes())
                .mapToObj(node -> flow.mesh().middleOf(node).minus(point))
                .toList();
        List<Integer> nearest = IntStream.range(0, offsets.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> offsets.get(k).length()))
                .toList();
        Vector3 side = offsets.get(nearest.get(1)).minus(offsets.get(nearest.get(0)));
        double share = -offsets.get(nearest.get(0)).dot(side) / side.dot(side);
        return (1 - share) * wall.cp()[nearest.get(0)] + share * wall.cp()[nearest.get(1)];
    }

    private static List<double[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(String::strip)
                .filter(line -> line.matches("-?\\d.*"))
                .map(line -> Arrays.stream(line.split("[\\s,]+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
