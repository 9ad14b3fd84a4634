package org.stillair.reconstruction;

import org.stillair.physics.Gas;
import org.stillair.physics.Medium;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;

/** The register of limiters. */
final class Limiters {
    private Limiters() {}

    /** The limiter of the first {@code volumes} volumes' gradients. */
    static Limiter of(
            Scheme scheme, Medium medium, Gradients gradients, Gradients across, int volumes, Kernels kernels) {
        if (!(medium instanceof Gas gas)) {
            // Limiters weigh changes against the speed of sound, so at Mach 0 they leave all of them alone.
            return new Unlimited();
        }
        if (scheme.flux().central()) {
            return new PressureSwitch(scheme.flux(), gas);
        }
        return switch (scheme.limiter()) {
            case NONE -> new Unlimited();
            case AUTO, VAN_ALBADA -> kernels.choose(() -> new VectorVanAlbada(gas), () -> new VanAlbada(gas));
            case VENKATAKRISHNAN -> new Venkatakrishnan(gas, volumes);
            case SLIP -> new Slip(gas);
            case LP -> new LinearProgramme(gas, gradients, across, volumes);
        };
    }
}
