package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Potential and coupled flow through the command. */
class PotentialCommandTest {
    private static final String COUPLED = "airfoil.toml --set flow.equations=euler-potential --set flow.alpha=2";

    private final Workplace work;

    PotentialCommandTest(@TempDir Path folder) throws IOException {
        work = new Workplace(folder);
        work.shell().write("airfoil.toml", """
                [mesh]
                generate = "airfoil"
                airfoil = "naca0012"
                level = -1

                [flow]
                equations = "potential"
                mach = 0.75
                """);
    }

    @Test
    void aPolarWarnsOfThePointWhoseShockIsTooStrong() throws Exception {
        Shell.Result polar = work.run("polar airfoil.toml --alpha -0.5,0.5,2.5 --ranks 1 --out sweep", 0);

        assertThat(polar.err())
                .containsOnlyOnce("too strong for the isentropic assumption")
                .contains("alpha2.5");
        assertThat(work.summary("sweep/mach0.75_alpha2.5")).containsEntry("strong_shock", true);
        double[] lift = work.column("sweep/polar.csv", "cl");
        assertThat(lift[0]).as("of a symmetric section").isCloseTo(-lift[1], within(1e-7));
    }

    @Slow
    @Test
    void aCoupledRunGoesOnFromItsCheckpointOnOtherRanksAndStartsAPolar() throws Exception {
        work.run("run " + COUPLED + " --ranks 2 --set solver.max-iterations=9 --out begun", 3);
        work.run("run " + COUPLED + " --ranks 1 --restart begun --out ended", 0);
        work.run("polar " + COUPLED + " --alpha 1:2:0.5 --ranks 1 --out sweep", 0);

        assertThat(work.number("begun", "iterations")).isEqualTo(9);
        assertThat(work.number("ended", "euler_volumes"))
                .isEqualTo(work.number("begun", "euler_volumes"))
                .isPositive();
        assertThat(work.column("sweep/polar.csv", "cl")[2]).isCloseTo(work.number("ended", "cl"), withinPercentage(1));
    }
}
