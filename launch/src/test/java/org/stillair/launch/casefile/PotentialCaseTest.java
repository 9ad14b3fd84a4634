package org.stillair.launch.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stillair.launch.casefile.Cases.MINIMAL;
import static org.stillair.launch.casefile.Cases.load;
import static org.stillair.launch.casefile.Cases.save;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.input.InputException;
import org.stillair.setup.Region;

/** The keys of a coupled flow's region. */
class PotentialCaseTest {
    private static final String COUPLED = MINIMAL.replace("\"euler\"", "\"euler-potential\"");

    @TempDir
    Path folder;

    @Test
    void aRegionIsFoundUnlessItIsGiven() {
        Case solved = load(save(folder, COUPLED));
        assertThat(solved.flowCase().eulerRegion()).isEmpty();
        assertThat(solved.toml()).doesNotContain("euler-region");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min = [0.2, 0]   | max = [0.6, 1]
            point = [0.6, 9] | normal = [-2, 0]
            """)
    void aBoxOrAPlaneSurvivesInTheCaseAsSolved(String first, String second) {
        Case solved = load(save(folder, COUPLED + "[euler-region]\n" + first + "\n" + second + "\n"));
        Region region =
                load(save(folder, solved.toml())).flowCase().eulerRegion().orElseThrow();
        double[] points = {0.5, 0.5, 0, 0.7, 0.5, 0};
        assertThat(region.contains(points, 0)).isTrue();
        assertThat(region.contains(points, 3)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            euler-region.min=[0,0]                                   | max is missing
            euler-region.min=[0,2] euler-region.max=[1,1]            | must be above min in y
            euler-region.min=[0,0] euler-region.point=[1,1]          | cannot be given together
            euler-region.point=[0,0]                                 | normal is missing
            euler-region.point=[0,0] euler-region.normal=[0,0]       | must not be zero
            """)
    void aRegionThatIsNeitherIsRefused(String overrides, String reason) {
        Path file = save(folder, COUPLED);
        assertThatThrownBy(() -> load(file, overrides.split(" ", -1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
