package org.stillair.physics.flux;

import org.stillair.physics.Gas;
import org.stillair.physics.flux.RusanovFlux.Diffused;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;

/** The register of fluxes. */
public final class Fluxes {
    /** σ of the lumped dissipation, with scalar and with matrix dissipation (Osusky and Zingg 2013). */
    private static final double SCALAR_LUMPING = 5;

    private static final double MATRIX_LUMPING = 12;

    private Fluxes() {}

    /** The flux between reconstructed states. For the JST schemes the jump between those is the blend of differences. */
    public static Flux convective(Scheme.Flux kind, Gas gas, Kernels kernels) {
        return switch (kind) {
            case ROE -> roe(gas, EntropyFix.UPWIND, kernels);
            case HLLC -> new HllcFlux(gas);
            case AUSM -> new AusmFlux(gas);
            case HCUSP -> new CuspFlux(gas);
            case RUSANOV -> new RusanovFlux(gas, Diffused.ENERGY);
            case JST -> new RusanovFlux(gas, Diffused.ENTHALPY);
            case JST_MATRIX -> roe(gas, EntropyFix.ofMatrixDissipation(gas), kernels);
        };
    }

    /** The flux between the states of the volumes themselves, for Jacobians and coarse levels. */
    public static Flux firstOrder(Scheme.Flux kind, Gas gas, Kernels kernels) {
        Flux upwind = convective(kind, gas, kernels);
        if (!kind.central()) {
            return upwind;
        }
        double lumping = kind == Scheme.Flux.JST ? SCALAR_LUMPING : MATRIX_LUMPING;
        return new LumpedDissipation(gas, lumping * Scheme.FOURTH_DIFFERENCE, upwind, central(gas, kernels));
    }

    /** The flux through open boundaries, which must tell the waves that enter from those that leave. */
    public static Flux characteristic(Scheme.Flux interior, Gas gas, Kernels kernels) {
        Flux roe = roe(gas, EntropyFix.UPWIND, kernels);
        return interior.preservesEnthalpy() ? new UpwindEnthalpy(gas, roe) : roe;
    }

    /** The mean of the two sides' fluxes. */
    public static Flux central(Gas gas, Kernels kernels) {
        return new CentralFlux(gas);
    }

    public static Flux viscous(Gas gas, Kernels kernels) {
        return kernels.choose(() -> new VectorViscousFlux(gas), () -> new ViscousFlux(gas));
    }

    private static Flux roe(Gas gas, EntropyFix fix, Kernels kernels) {
        return kernels.choose(() -> new VectorRoeFlux(gas, fix), () -> new RoeFlux(gas, fix));
    }
}
