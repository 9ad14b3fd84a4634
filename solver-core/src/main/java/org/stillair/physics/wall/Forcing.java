package org.stillair.physics.wall;

/** What drives a {@link Profile}, in its units. Reused from fit to fit. */
final class Forcing {
    double speed;
    double chi;
    double pressureGradient;
    double acceleration;

    /** The forcing point's height in wall units, by the law of the wall: that law's speed there is |speed| over this. */
    double yPlus;

    /** The law of the wall's speed at a height, over that at the forcing point. This is the paper's ψ. */
    double activation(double height) {
        return speed == 0 ? height : LawOfTheWall.speed(yPlus * height) * yPlus / Math.abs(speed);
    }
}
