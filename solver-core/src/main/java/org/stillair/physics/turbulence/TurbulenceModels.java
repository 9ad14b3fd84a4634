package org.stillair.physics.turbulence;

import org.stillair.physics.Medium;
import org.stillair.setup.Flow;

/** The register of turbulence models. */
public final class TurbulenceModels {
    private TurbulenceModels() {}

    public static TurbulenceModel of(Flow flow) {
        if (!flow.turbulent()) {
            return new Laminar();
        }
        Medium medium = flow.medium();
        return switch (flow.turbulence()) {
            case SA_NEG -> new SpalartAllmaras(medium, SpalartAllmaras.Range.ANY_SIGN);
            case SA -> new SpalartAllmaras(medium, SpalartAllmaras.Range.POSITIVE);
            case SST -> new ShearStressTransport(medium, ShearStressTransport.Production.STRAIN);
            case SST_V -> new ShearStressTransport(medium, ShearStressTransport.Production.VORTICITY);
            case BALDWIN_LOMAX -> new BaldwinLomax();
        };
    }
}
