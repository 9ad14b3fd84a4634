package org.stillair.steady;

import java.util.stream.IntStream;

/**
 * The multistage schemes of Witherden, Jameson and Zingg, equations 15 to 18 and 66 to 68. Stage k starts again from
 * the old state and goes α of the step, along a residual whose dissipation is β new and the rest as it was.
 */
@SuppressWarnings("ImmutableEnumChecker") // The coefficients never leave the constant.
public enum Stages {
    ONE(0.5, 1, 1, 1),
    /** For RK-SGS. */
    TWO(0.5, 0.65, 0.24, 1, 1, 2.0 / 3),
    /** For RK-SGS. */
    THREE(0.5, 0.5, 0.15, 1, 0.4, 0.5, 1, 0.5),
    CLASSICAL(1.25, 1, 1.0 / 4, 1, 1.0 / 3, 1, 1.0 / 2, 1, 1, 1),
    FOUR_TWO(1.7, 1, 1.0 / 3, 1, 4.0 / 15, 0.5, 5.0 / 9, 0, 1, 0),
    FIVE_THREE(1.8, 1, 1.0 / 4, 1, 1.0 / 6, 0, 3.0 / 8, 0.56, 1.0 / 2, 0, 1, 0.44);

    private final double explicitCfl;
    private final double implicitness;
    private final double[] alphasAndBetas;

    Stages(double explicitCfl, double implicitness, double... alphasAndBetas) {
        this.explicitCfl = explicitCfl;
        this.implicitness = implicitness;
        this.alphasAndBetas = alphasAndBetas;
    }

    public int count() {
        return alphasAndBetas.length / 2;
    }

    public double alpha(int stage) {
        return alphasAndBetas[2 * stage];
    }

    public double beta(int stage) {
        return alphasAndBetas[2 * stage + 1];
    }

    /** Whether any stage keeps old dissipation. */
    public boolean splits() {
        return IntStream.range(0, count()).anyMatch(stage -> beta(stage) < 1);
    }

    /** A CFL number that is stable even for first-order upwind differences, which coarse levels and shocks have. */
    public double explicitCfl() {
        return explicitCfl;
    }

    /** The paper's ε, the weight of the Jacobian in an implicit stage. Below one it over-relaxes. */
    public double implicitness() {
        return implicitness;
    }
}
