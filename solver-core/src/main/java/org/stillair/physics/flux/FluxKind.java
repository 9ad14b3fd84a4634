package org.stillair.physics.flux;

import static org.stillair.physics.flux.FluxKind.Trait.CENTRAL;
import static org.stillair.physics.flux.FluxKind.Trait.DIFFUSIVE;
import static org.stillair.physics.flux.FluxKind.Trait.PRESERVES_ENTHALPY;

import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.stillair.physics.Gas;
import org.stillair.physics.flux.RusanovFlux.Diffused;
import org.stillair.simd.Kernels;

/**
 * The register of convective fluxes. A constant's name is its word in a case file, and its traits decide what {@link
 * Fluxes} derives from it, what it combines with, and what it is tested for.
 */
@SuppressWarnings("ImmutableEnumChecker") // The makers have no state.
public enum FluxKind {
    ROE((gas, kernels) -> RoeFlux.of(gas, EntropyFix.UPWIND, kernels)),
    HLLC(HllcFlux::new),
    AUSM(AusmFlux::new, PRESERVES_ENTHALPY),
    HCUSP(CuspFlux::new, PRESERVES_ENTHALPY),
    RUSANOV(gas -> new RusanovFlux(gas, Diffused.ENERGY), DIFFUSIVE),
    JST(gas -> new RusanovFlux(gas, Diffused.ENTHALPY), CENTRAL, DIFFUSIVE, PRESERVES_ENTHALPY),
    JST_MATRIX((gas, kernels) -> RoeFlux.of(gas, EntropyFix.ofMatrixDissipation(gas), kernels), CENTRAL);

    /** ε₄ of the central fluxes in smooth flow: the coefficient of their background dissipation. */
    public static final double FOURTH_DIFFERENCE = 1.0 / 32;

    /** How a flux departs from a plain upwind one. Each is described by the method of its name. */
    enum Trait {
        CENTRAL,
        DIFFUSIVE,
        PRESERVES_ENTHALPY
    }

    private final BiFunction<Gas, Kernels, Flux> maker;
    private final Set<Trait> traits;

    FluxKind(Function<Gas, Flux> maker, Trait... traits) {
        this((gas, kernels) -> maker.apply(gas), traits);
    }

    /** For a flux that has a vector twin. */
    FluxKind(BiFunction<Gas, Kernels, Flux> maker, Trait... traits) {
        this.maker = maker;
        this.traits = Set.of(traits);
    }

    /** Whether this is a central flux with artificial dissipation, whose own switch takes the limiter's place. */
    public boolean central() {
        return traits.contains(CENTRAL);
    }

    /** Whether it damps shear and entropy waves at the speed of sound, and not at their own. */
    public boolean diffusive() {
        return traits.contains(DIFFUSIVE);
    }

    /** Whether a steady inviscid flow that enters with one total enthalpy keeps it exactly, on any mesh. */
    public boolean preservesEnthalpy() {
        return traits.contains(PRESERVES_ENTHALPY);
    }

    /** Whether {@link LiquidFlux} has this flux too. The others differ from these in how they meet shocks. */
    public boolean servesLiquids() {
        return this == ROE || this == RUSANOV;
    }

    Flux of(Gas gas, Kernels kernels) {
        return maker.apply(gas, kernels);
    }
}
