package org.stillair.cases.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.input.InputException;
import org.stillair.mesh.Vector3;

class SectionTest {
    private static final Path FOLDER = Path.of("cases");
    private static final int STEPS = 2000;

    @Test
    void tellsCodesFromFiles() {
        assertThat(Section.of("NACA 2412", FOLDER)).isEqualTo(new Section.Naca("2412"));
        assertThat(Section.of("naca2412.dat", FOLDER))
                .isEqualTo(new Section.Coordinates(FOLDER.resolve("naca2412.dat")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"naca012", "naca2400", "naca2012", "naca27012", "naca64-212"})
    void refusesCodesThatNameNoSection(String code) {
        assertThatThrownBy(() -> Section.of(code, FOLDER))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(code);
    }

    @Test
    void aFourDigitCodeGivesTheCamberItsPlaceAndTheThickness() {
        assertThat(meanLine("4312", 0.3))
                .isCloseTo(0.04, within(1e-12))
                .isGreaterThan(meanLine("4312", 0.29))
                .isGreaterThan(meanLine("4312", 0.31));
        assertThat(NacaSections.point("4312", 0.3, 1)
                        .minus(NacaSections.point("4312", 0.3, -1))
                        .length())
                .isCloseTo(0.12, within(1e-4));
    }

    /** By thin-airfoil theory, the design lift is pi A1 and the quarter-chord moment pi (A2 - A1) / 4. */
    @ParameterizedTest
    @CsvSource({"21012", "22012", "23012", "24012", "25012", "43012", "22112", "23112", "24112", "25112"})
    void aFiveDigitCodeGivesTheDesignLiftThePlaceOfCamberAndTheReflex(String digits) {
        double lift = 0.15 * (digits.charAt(0) - '0');
        double place = 0.05 * (digits.charAt(1) - '0');
        assertThat(Math.PI * fourierCoefficient(digits, 1)).isCloseTo(lift, within(0.03 * lift));
        assertThat(meanLine(digits, place))
                .isGreaterThan(meanLine(digits, place - 0.005))
                .isGreaterThan(meanLine(digits, place + 0.005));
        if (digits.charAt(2) == '1') {
            assertThat(Math.PI / 4 * (fourierCoefficient(digits, 2) - fourierCoefficient(digits, 1)))
                    .isCloseTo(0, within(0.002));
        }
    }

    @Test
    void equalCstCoefficientsLeaveTheClassFunction() {
        Surfaces surfaces = Surfaces.of(new Section.Cst(List.of(0.2, 0.2, 0.2), List.of(-0.1, 0.0)));
        for (Vector3 point : surfaces.upper()) {
            assertThat(point.y()).isCloseTo(0.2 * Math.sqrt(point.x()) * (1 - point.x()), within(1e-15));
        }
        for (Vector3 point : surfaces.lower()) {
            assertThat(point.y()).isCloseTo(-0.1 * Math.sqrt(point.x()) * Math.pow(1 - point.x(), 2), within(1e-15));
        }
    }

    private static double meanLine(String digits, double x) {
        return (NacaSections.point(digits, x, 1).y()
                        + NacaSections.point(digits, x, -1).y())
                / 2;
    }

    private static double fourierCoefficient(String digits, int order) {
        double sum = 0;
        for (int step = 0; step < STEPS; step++) {
            double from = (1 - Math.cos(Math.PI * step / STEPS)) / 2;
            double to = (1 - Math.cos(Math.PI * (step + 1) / STEPS)) / 2;
            sum += (meanLine(digits, to) - meanLine(digits, from))
                    / (to - from)
                    * Math.cos(order * Math.PI * (step + 0.5) / STEPS);
        }
        return 2 * sum / STEPS;
    }
}
