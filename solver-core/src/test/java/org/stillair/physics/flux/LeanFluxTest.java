package org.stillair.physics.flux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stillair.physics.Gas;
import org.stillair.simd.Kernels;

class LeanFluxTest {
    @Property(tries = 50)
    void itLiesBetweenTheCentralFluxAndRoes(@ForAll Kernels kernels, @ForAll long seed) {
        Random random = new Random(seed);
        Gas gas = new Gas(0.6, 0.01, 288.15);
        double[] left = FluxTest.state(random);
        double[] right = FluxTest.state(random);
        double[] area = FluxTest.vector(random);
        double[] central = FluxTest.flux(Fluxes.central(gas, kernels), left, right, area);
        double[] roe = FluxTest.flux(Fluxes.convective(FluxKind.ROE, gas, kernels), left, right, area);
        double[] blend = new double[roe.length];
        Arrays.setAll(blend, k -> 0.3 * central[k] + 0.7 * roe[k]);

        assertThat(FluxTest.flux(Fluxes.lean(FluxKind.ROE, gas, kernels), left, right, area))
                .containsExactly(blend, within(1e-11));
    }
}
