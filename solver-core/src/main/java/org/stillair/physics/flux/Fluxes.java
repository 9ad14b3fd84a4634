package org.stillair.physics.flux;

import org.stillair.physics.Gas;
import org.stillair.physics.Liquid;
import org.stillair.physics.Medium;
import org.stillair.physics.flux.LiquidFlux.Dissipation;
import org.stillair.physics.flux.RusanovFlux.Diffused;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;

/** The register of fluxes. */
public final class Fluxes {
    /** σ of the lumped dissipation, with scalar and with matrix dissipation (Osusky and Zingg 2013). */
    private static final double SCALAR_LUMPING = 5;

    private static final double MATRIX_LUMPING = 12;

    /** The share of a liquid's upwind dissipation that its preconditioner has. It saves a fifth of the Krylov steps. */
    private static final double LIQUID_LUMPING = 0.7;

    private Fluxes() {}

    /** The flux between reconstructed states. For the JST schemes the jump between those is the blend of differences. */
    public static Flux convective(Scheme.Flux kind, Medium medium, Kernels kernels) {
        return medium instanceof Gas gas ? ofGas(kind, gas, kernels) : ofLiquid(kind, (Liquid) medium, 1, kernels);
    }

    private static Flux ofLiquid(Scheme.Flux kind, Liquid liquid, double share, Kernels kernels) {
        return switch (kind) {
            case ROE ->
                kernels.choose(
                        () -> new VectorLiquidFlux(liquid, share),
                        () -> new LiquidFlux(liquid, Dissipation.MATRIX, share));
            case RUSANOV -> new LiquidFlux(liquid, Dissipation.SCALAR, share);
            default -> throw new IllegalArgumentException("incompressible flow has no flux " + kind);
        };
    }

    private static Flux ofGas(Scheme.Flux kind, Gas gas, Kernels kernels) {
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

    /**
     * The flux between the states of the volumes themselves whose Jacobian best preconditions the whole scheme's. For a
     * central scheme or a liquid it has less dissipation than an upwind flux.
     */
    public static Flux firstOrder(Scheme.Flux kind, Medium medium, Kernels kernels) {
        if (medium instanceof Liquid liquid) {
            return ofLiquid(kind, liquid, LIQUID_LUMPING, kernels);
        }
        Gas gas = (Gas) medium;
        Flux upwind = ofGas(kind, gas, kernels);
        if (!kind.central()) {
            return upwind;
        }
        double lumping = kind == Scheme.Flux.JST ? SCALAR_LUMPING : MATRIX_LUMPING;
        return new LumpedDissipation(gas, lumping * Scheme.FOURTH_DIFFERENCE, upwind, central(gas, kernels));
    }

    /**
     * The first-order flux of sweeps and coarse levels, whose Jacobian's diagonal must dominate. As in Witherden, Jameson
     * and Zingg (section 3.6), it is a Roe matrix whatever the scheme's flux, unless that damps much more.
     */
    public static Flux upwind(Scheme.Flux kind, Medium medium, Kernels kernels) {
        if (!(medium instanceof Gas gas)) {
            return convective(kind, medium, kernels);
        }
        return switch (kind) {
            case HLLC, AUSM, HCUSP -> roe(gas, EntropyFix.UPWIND, kernels);
            case JST -> roe(gas, EntropyFix.likeScalarDissipation(gas), kernels);
            case ROE, RUSANOV, JST_MATRIX -> ofGas(kind, gas, kernels);
        };
    }

    /** The flux through open boundaries, which must tell the waves that enter from those that leave. */
    public static Flux characteristic(Scheme.Flux interior, Medium medium, Kernels kernels) {
        Flux roe = convective(Scheme.Flux.ROE, medium, kernels);
        return interior.preservesEnthalpy() && medium instanceof Gas gas ? new UpwindEnthalpy(gas, roe) : roe;
    }

    /** The mean of the two sides' fluxes. */
    public static Flux central(Medium medium, Kernels kernels) {
        return medium instanceof Gas gas ? new CentralFlux(gas) : new LiquidFlux((Liquid) medium, Dissipation.NONE, 0);
    }

    public static Flux viscous(Medium medium, Kernels kernels) {
        return kernels.choose(() -> new VectorViscousFlux(medium), () -> new ViscousFlux(medium));
    }

    private static Flux roe(Gas gas, EntropyFix fix, Kernels kernels) {
        return kernels.choose(() -> new VectorRoeFlux(gas, fix), () -> new RoeFlux(gas, fix));
    }
}
