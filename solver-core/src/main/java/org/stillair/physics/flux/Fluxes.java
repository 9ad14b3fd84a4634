package org.stillair.physics.flux;

import org.stillair.physics.Gas;
import org.stillair.physics.Liquid;
import org.stillair.physics.Medium;
import org.stillair.physics.flux.LiquidFlux.Dissipation;
import org.stillair.simd.Kernels;

/** The fluxes that a discretisation needs, for any {@link FluxKind} and either medium. */
public final class Fluxes {
    /** σ of the lumped dissipation, with scalar and with matrix dissipation (Osusky and Zingg 2013). */
    private static final double SCALAR_LUMPING = 5;

    private static final double MATRIX_LUMPING = 12;

    /** The share of an upwind flux's dissipation in {@link #lean}. Below a half, incomplete factors turn unstable. */
    private static final double LEAN_SHARE = 0.7;

    private Fluxes() {}

    /** The flux between reconstructed states. For the JST schemes the jump between those is the blend of differences. */
    public static Flux convective(FluxKind kind, Medium medium, Kernels kernels) {
        return medium instanceof Gas gas ? kind.of(gas, kernels) : ofLiquid(kind, (Liquid) medium, 1, kernels);
    }

    private static Flux ofLiquid(FluxKind kind, Liquid liquid, double share, Kernels kernels) {
        if (!kind.servesLiquids()) {
            throw new IllegalArgumentException("incompressible flow has no flux " + kind);
        }
        if (kind.diffusive()) {
            return new LiquidFlux(liquid, Dissipation.SCALAR, share);
        }
        return kernels.choose(
                () -> new VectorLiquidFlux(liquid, share), () -> new LiquidFlux(liquid, Dissipation.MATRIX, share));
    }

    /** The scheme between the states of the volumes themselves. A central one has its fourth difference lumped. */
    public static Flux firstOrder(FluxKind kind, Medium medium, Kernels kernels) {
        Flux upwind = convective(kind, medium, kernels);
        if (!(medium instanceof Gas gas && kind.central())) {
            return upwind;
        }
        double lumping = kind.diffusive() ? SCALAR_LUMPING : MATRIX_LUMPING;
        return new LumpedDissipation(gas, lumping * FluxKind.FOURTH_DIFFERENCE, upwind, central(gas, kernels));
    }

    /**
     * The first-order flux whose Jacobian best preconditions the whole scheme's. With less dissipation it is nearer to
     * second order, which saves a fifth of the Krylov steps, but steps on that Jacobian alone would overshoot.
     */
    public static Flux lean(FluxKind kind, Medium medium, Kernels kernels) {
        if (!(medium instanceof Gas gas)) {
            return ofLiquid(kind, (Liquid) medium, LEAN_SHARE, kernels);
        }
        return kind == FluxKind.ROE
                ? RoeFlux.of(gas, EntropyFix.UPWIND, LEAN_SHARE, kernels)
                : firstOrder(kind, gas, kernels);
    }

    /**
     * The first-order flux of sweeps and coarse levels, whose Jacobian's diagonal must dominate. As in Witherden, Jameson
     * and Zingg (section 3.6), it is a Roe matrix whatever the scheme's flux, unless that damps much more.
     */
    public static Flux upwind(FluxKind kind, Medium medium, Kernels kernels) {
        if (!(medium instanceof Gas gas)) {
            return convective(kind, medium, kernels);
        }
        if (kind.central()) {
            return kind.diffusive()
                    ? RoeFlux.of(gas, EntropyFix.likeScalarDissipation(gas), kernels)
                    : kind.of(gas, kernels);
        }
        return (kind.diffusive() ? kind : FluxKind.ROE).of(gas, kernels);
    }

    /** The flux through open boundaries, which must tell the waves that enter from those that leave. */
    public static Flux characteristic(FluxKind interior, Medium medium, Kernels kernels) {
        Flux roe = convective(FluxKind.ROE, medium, kernels);
        return interior.preservesEnthalpy() && medium instanceof Gas gas ? new UpwindEnthalpy(gas, roe) : roe;
    }

    /** The mean of the two sides' fluxes. */
    public static Flux central(Medium medium, Kernels kernels) {
        return medium instanceof Gas gas ? new CentralFlux(gas) : new LiquidFlux((Liquid) medium, Dissipation.NONE, 0);
    }

    public static Flux viscous(Medium medium, Kernels kernels) {
        return kernels.choose(() -> new VectorViscousFlux(medium), () -> new ViscousFlux(medium));
    }
}
