package org.stillair.physics.boundary;

import org.stillair.physics.Point;
import org.stillair.setup.Frame;
import org.stillair.setup.Reference;

/** The free stream. It may be turned between solves, so whatever depends on its direction asks each time. */
public final class FreeStream {
    private final double[] values;
    private final Reference.Axis up;
    private Frame frame;

    /** Takes over a point's values, and gives them their velocity. */
    public FreeStream(double[] values, Reference.Axis up, double alpha) {
        this.values = values;
        this.up = up;
        turnTo(alpha);
    }

    /** Sets the angle of attack, in degrees. */
    public void turnTo(double alpha) {
        frame = Frame.of(alpha, up);
        System.arraycopy(frame.stream(), 0, values, Point.VELOCITY, 3);
    }

    public Frame frame() {
        return frame;
    }

    /** One of the values of a {@link Point} in the stream. */
    public double value(int value) {
        return values[value];
    }
}
