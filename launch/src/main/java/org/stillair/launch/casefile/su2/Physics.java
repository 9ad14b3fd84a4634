package org.stillair.launch.casefile.su2;

import java.util.stream.Stream;

/** Refuses a configuration whose answer would depend on physics that we lack. */
final class Physics {
    /** An option, what it would need, and the values with which it needs nothing. */
    private static final String RULES = """
            REGIME_TYPE | incompressible flow | COMPRESSIBLE
            MATH_PROBLEM | an adjoint solver | DIRECT
            TIME_DOMAIN | unsteady flow | NO
            TIME_MARCHING | unsteady flow | NO NONE STEADY
            UNSTEADY_SIMULATION | unsteady flow | NO NONE STEADY
            MULTIZONE | several zones | NO
            CONFIG_LIST | several zones | NONE
            AXISYMMETRIC | axisymmetric flow | NO
            SIDESLIP_ANGLE | sideslip | 0
            SYSTEM_MEASUREMENTS | US units | SI
            GRAVITY_FORCE | gravity | NO
            BODY_FORCE | a body force | NO
            VOLUME_HEAT_SOURCE | a heat source | NO
            WIND_GUST | gusts | NO
            VORTICITY_CONFINEMENT | vorticity confinement | NO
            GRID_MOVEMENT | a moving or rotating frame | NO NONE
            ROTATING_FRAME | a moving or rotating frame | NO
            SURFACE_MOVEMENT | moving walls | NONE
            FLUID_MODEL | a real gas | STANDARD_AIR IDEAL_GAS
            GAMMA_VALUE | a gas other than air | 1.4
            VISCOSITY_MODEL | a viscosity other than Sutherland's | SUTHERLAND
            SUTHERLAND_CONSTANT | a gas other than air | 110.4
            CONDUCTIVITY_MODEL | a conductivity other than by a Prandtl number | CONSTANT_PRANDTL
            PRANDTL_LAM | a Prandtl number other than 0.72 | 0.72
            PRANDTL_TURB | a turbulent Prandtl number other than 0.9 | 0.9
            KIND_TRANS_MODEL | a transition model | NONE
            HYBRID_RANSLES | detached-eddy simulation | NONE
            USING_UQ | perturbed Reynolds stresses | NO
            QCR | the quadratic constitutive relation | NO
            SA_QCR | the quadratic constitutive relation | NO
            WALL_ROUGHNESS | rough walls | NONE
            KIND_SCALAR_MODEL | transport of species | NONE
            RADIATION_MODEL | radiation | NONE
            INLET_TYPE | an inlet other than by total conditions | TOTAL_CONDITIONS
            SPECIFIED_INLET_PROFILE | an inlet profile | NO
            """;

    private Physics() {}

    static void requireAvailable(Configuration config) {
        RULES.lines()
                .map(rule -> rule.split(" \\| ", 3))
                .forEach(rule -> config.find(rule[0])
                        .filter(option -> Stream.of(rule[2].split(" ")).noneMatch(allowed -> says(option, allowed)))
                        .ifPresent(option -> {
                            throw option.lacking(rule[1]);
                        }));
    }

    private static boolean says(Option option, String value) {
        return Option.isNumber(value)
                ? option.number() == Double.parseDouble(value)
                : option.word().equals(value);
    }
}
