package org.stillair.setup;

/** The discretisation of the convective terms. */
public record Scheme(Flux flux, Limiter limiter) {
    public static final Scheme DEFAULT = new Scheme(Flux.ROE, Limiter.AUTO);

    /** ε₄ of the central fluxes in smooth flow: the coefficient of their background dissipation. */
    public static final double FOURTH_DIFFERENCE = 1.0 / 32;

    /** The numerical fluxes. */
    public enum Flux {
        ROE,
        HLLC,
        AUSM,
        HCUSP,
        RUSANOV,
        JST,
        JST_MATRIX;

        /** Whether this is a central flux with artificial dissipation, whose own switch takes the limiter's place. */
        public boolean central() {
            return this == JST || this == JST_MATRIX;
        }

        /** Whether incompressible flow has this flux too. The others differ from Roe's in how they meet shocks. */
        public boolean servesLiquids() {
            return this == ROE || this == RUSANOV;
        }

        /** Whether a steady inviscid flow that enters with one total enthalpy keeps it exactly, on any mesh. */
        public boolean preservesEnthalpy() {
            return this == AUSM || this == HCUSP || this == JST;
        }
    }

    /** The slope limiters. */
    public enum Limiter {
        AUTO,
        NONE,
        VAN_ALBADA,
        VENKATAKRISHNAN,
        SLIP,
        LP
    }
}
