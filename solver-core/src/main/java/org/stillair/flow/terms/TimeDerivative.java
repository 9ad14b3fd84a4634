package org.stillair.flow.terms;

import org.stillair.flow.field.Conservation;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Fluid;
import org.stillair.linear.BlockMatrix;
import org.stillair.physics.Point;

/**
 * The time derivative of an unsteady flow, rate·w − past, as a source. The mean flow's w is what is conserved.
 * Turbulence's is the variable itself, and its derivative is weighted by density, like its advection.
 */
public final class TimeDerivative {
    /** The rate that all the levels of a flow share; zero in a steady one. */
    public static final class Rate {
        private double value;
    }

    private final Domain domain;
    private final Fluid fluid;
    private final FlowField field;
    private final Inertia inertia;
    private final Rate rate;
    private final int size;
    private final double[] contents;

    /** Empty on a coarse level, whose forcing stands in for it. */
    private double[] past = {};

    TimeDerivative(Domain domain, Fluid fluid, FlowField field, Inertia inertia, Rate rate) {
        this.domain = domain;
        this.fluid = fluid;
        this.field = field;
        this.inertia = inertia;
        this.rate = rate;
        size = fluid.unknowns().count();
        contents = new double[size];
    }

    public void set(double newRate, double[] newPast) {
        rate.value = newRate;
        past = newPast;
    }

    /** The w of the owned volumes, as the field has them. */
    public double[] contents() {
        double[] all = new double[size * domain.part().owned()];
        for (int volume = 0; volume < domain.part().owned(); volume++) {
            findContents(volume);
            System.arraycopy(contents, 0, all, volume * size, size);
        }
        return all;
    }

    void addTo(double[] residual) {
        for (int volume = 0; rate.value > 0 && volume < domain.part().owned(); volume++) {
            findContents(volume);
            double extent = domain.volumes().sizes()[volume];
            double density = field.points()[volume * Point.WIDTH + Point.DENSITY];
            for (int k = 0; k < size; k++) {
                int i = volume * size + k;
                double derivative = rate.value * contents[k] - (past.length > 0 ? past[i] : 0);
                residual[i] += extent * derivative * (k < fluid.unknowns().meanFlow() ? 1 : density);
            }
        }
    }

    void addTo(BlockMatrix jacobian) {
        for (int volume = 0; rate.value > 0 && volume < domain.part().complete(); volume++) {
            inertia.add(volume, rate.value * domain.volumes().sizes()[volume], Conservation.Time.PHYSICAL, jacobian);
        }
    }

    private void findContents(int volume) {
        double[] points = field.points();
        int at = volume * Point.WIDTH;
        fluid.conservation().findContents(points, at, contents);
        for (int k = fluid.unknowns().meanFlow(); k < size; k++) {
            contents[k] = points[at + fluid.unknowns().values()[k]];
        }
    }
}
