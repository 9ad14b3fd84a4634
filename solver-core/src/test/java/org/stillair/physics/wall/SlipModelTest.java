package org.stillair.physics.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.physics.turbulence.SaClosure;

class SlipModelTest {
    private final SlipModel usual = new SlipModel(SlipModel.USUAL_FLOOR);

    @ParameterizedTest
    @ValueSource(doubles = {2, 20, 100})
    void hasTheLogarithmicLayerOfTheResolvedModel(double floor) {
        SlipModel model = new SlipModel(floor);
        ResolvedLayer resolved = ResolvedLayer.underConstantStress(3e4, ResolvedLayer.STANDARD);
        ResolvedLayer modelled = ResolvedLayer.underConstantStress(3e4, model::eddyRatio);
        assertThat(model.slip() + modelled.speed(2e4)).isCloseTo(resolved.speed(2e4), within(5e-4));
        assertThat(modelled.chi(10)).isCloseTo(4.1, within(1e-6));
        assertThat(modelled.speed(0.2 * floor)).isCloseTo(0.2 * floor / (1 + floor), withinPercentage(0.2));
    }

    @Test
    void aChannelCarriesAsMuchForTheSameStress() {
        double height = 5200;
        double resolved =
                ResolvedLayer.channel(height, ResolvedLayer.STANDARD).flowRate().applyAsDouble(height);
        double modelled = usual.slip() * height
                + ResolvedLayer.channel(height, usual::eddyRatio).flowRate().applyAsDouble(height);
        assertThat(modelled).isCloseTo(resolved, withinPercentage(0.5));
    }

    @Property(tries = 100, seed = "1")
    void theSourceIsThatOfTheModifiedModel(
            @ForAll @DoubleRange(min = 0.01, max = 500) double chi,
            @ForAll @DoubleRange(min = 0.01, max = 1) double vorticity,
            @ForAll @DoubleRange(min = 1, max = 1000) double distance) {
        double expected = ResolvedLayer.source(chi, Math.hypot(chi, 20), vorticity, distance);
        assertThat(chi * SaClosure.growthRate(chi, usual.eddyRatio(chi), vorticity, chi / (distance * distance)))
                .isCloseTo(expected, within(1e-10 * (1 + Math.abs(expected))));
    }

    @Test
    void theWallHasItsStress() {
        double speed = usual.slip() * Air.FRICTION;
        assertThat(usual.drag(Air.DENSITY, speed) * speed).isCloseTo(Air.STRESS, withinPercentage(1e-12));
    }

    /** Against the midpoint rule for du/dy = 1 / (1 + f_m1). */
    @Test
    void aStraightenedProfileSlipsAtItsTangentsIntercept() {
        SlipModel model = new SlipModel(SlipModel.USUAL_FLOOR);
        double height = 300;
        double speed = model.slip();
        for (int step = 0; step < 3000; step++) {
            speed += 0.1 / (1 + Math.hypot(0.41 * 0.1 * (step + 0.5), SlipModel.USUAL_FLOOR));
        }
        double intercept = speed - height / (1 + Math.hypot(0.41 * height, SlipModel.USUAL_FLOOR));

        assertThat(model.speed(height)).isCloseTo(speed, within(1e-5));
        assertThat(model.drag(1, intercept, height) * intercept).isCloseTo(1, within(1e-6));
        assertThat(model.drag(1, 2, 0)).isCloseTo(model.drag(1, 2), within(1e-15));
    }
}
