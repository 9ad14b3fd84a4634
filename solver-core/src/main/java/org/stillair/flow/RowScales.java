package org.stillair.flow;

import java.util.Arrays;
import org.stillair.flow.field.CrossSections;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.Fluid;

/** See {@link org.stillair.steady.SteadyProblem#rowScales}. */
final class RowScales {
    private RowScales() {}

    static double[] of(Domain domain, Fluid fluid) {
        int size = fluid.unknowns().count();
        double[] areas = CrossSections.ofCubes(domain.volumes());
        double[] scales = new double[size * domain.part().owned()];
        Arrays.setAll(scales, i -> 1 / (areas[i / size] * fluid.conservation().scale(i % size)));
        if (fluid.unknowns().turbulence() > 0) {
            double[] conductances = CrossSections.conductances(domain.volumes());
            for (int volume = 0; volume < domain.part().owned(); volume++) {
                double weight = fluid.turbulence()
                        .weight(domain.part().wallDistance()[volume], conductances[volume] / areas[volume]);
                for (int k = fluid.unknowns().meanFlow(); k < size; k++) {
                    scales[volume * size + k] *= weight;
                }
            }
        }
        return scales;
    }
}
