package org.stillair.steady;

import java.util.Map;

/**
 * The residual that a run reports: the larger of the mean flow's norm over that of a uniform stream, and the
 * turbulence's norm over its own peak.
 */
public final class Convergence {
    private static final String PEAK = "turbulence-peak";

    /** The uniform stream's norm, in the memory of a solve whose problem is no longer the one that it is measured on. */
    private static final String UNIFORM = "uniform-residual";

    /** A uniform stream whose residual is within this factor of round-off is itself the solution. */
    private static final double NOISE_MARGIN = 1e3;

    private final double uniform;
    private double peak;

    private Convergence(double uniform, double peak) {
        this.uniform = uniform;
        this.peak = peak;
    }

    /** Measures the uniform stream, and takes the turbulence's peak from an earlier solve if there was one. */
    public static Convergence of(SteadyProblem problem, Map<String, Double> memory, Stopwatch stopwatch) {
        if (memory.containsKey(UNIFORM)) {
            return new Convergence(memory.get(UNIFORM), memory.getOrDefault(PEAK, 0.0));
        }
        Iterate stream = new Iterate(problem, problem.uniformState());
        stream.evaluate(stopwatch);
        Norms norms = stream.norms();
        // Rows are scaled so that a flux of the free stream is of order one, and its round-off one ulp.
        double fluxes = Math.sqrt(problem.distribution().communicator().sum(problem.rowScales().length));
        boolean solved = norms.meanFlow() < NOISE_MARGIN * Math.ulp(1.0) * fluxes;
        double peak = Math.max(norms.turbulence(), memory.getOrDefault(PEAK, 0.0));
        return solved ? new Convergence(fluxes, Math.max(peak, fluxes)) : new Convergence(norms.meanFlow(), peak);
    }

    public double residual(Norms norms) {
        peak = Math.max(peak, norms.turbulence());
        return relative(norms);
    }

    /** The same for a state that may yet be rejected, and so must not raise the peak. */
    public double relative(Norms norms) {
        return Math.max(norms.meanFlow() / uniform, peak > 0 ? norms.turbulence() / peak : 0);
    }

    public void remember(Map<String, Double> memory) {
        memory.put(PEAK, peak);
    }

    /** Makes a solve that is given this memory keep these scales, whatever has been added to its problem. */
    public void impose(Map<String, Double> memory) {
        memory.merge(PEAK, peak, Math::max);
        memory.put(UNIFORM, uniform);
    }
}
