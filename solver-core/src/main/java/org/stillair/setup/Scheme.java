package org.stillair.setup;

import org.stillair.physics.flux.FluxKind;

/** The discretisation of the convective terms. */
public record Scheme(FluxKind flux, Limiter limiter) {
    public static final Scheme DEFAULT = new Scheme(FluxKind.ROE, Limiter.AUTO);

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
