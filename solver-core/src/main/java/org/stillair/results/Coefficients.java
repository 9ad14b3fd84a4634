package org.stillair.results;

import org.stillair.PublicApi;

/** Force coefficients, and the pitching moment's, positive nose up. */
@PublicApi
public record Coefficients(double lift, double pressureDrag, double viscousDrag, double moment) {
    public static final Coefficients ZERO = new Coefficients(0, 0, 0, 0);

    public double drag() {
        return pressureDrag + viscousDrag;
    }

    public Coefficients plus(Coefficients other) {
        return new Coefficients(
                lift + other.lift,
                pressureDrag + other.pressureDrag,
                viscousDrag + other.viscousDrag,
                moment + other.moment);
    }
}
