package org.stillair.launch.casefile;

import org.stillair.physics.flux.FluxKind;
import org.stillair.setup.Scheme;
import org.stillair.setup.Scheme.Limiter;

/** The keys of {@code [scheme]}. */
final class SchemeSection {
    private SchemeSection() {}

    static Scheme read(Table table) {
        Scheme defaults = Scheme.DEFAULT;
        Scheme scheme = new Scheme(
                table.key("flux", Choices.of(FluxKind.class)).or(defaults.flux()),
                table.key("limiter", Choices.of(Limiter.class)).or(defaults.limiter()));
        table.refuseUnknown();
        return scheme;
    }
}
