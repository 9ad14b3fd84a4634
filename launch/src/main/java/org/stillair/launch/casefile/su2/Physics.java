package org.stillair.launch.casefile.su2;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refuses a configuration whose answer would depend on physics that we lack. Many are cut from SU2's template, and so
 * keep options that their own equations never look at.
 */
final class Physics {
    /** An option, what it would need, and the values with which it needs nothing. */
    private static final String RULES = """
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
            KIND_SCALAR_MODEL | transport of species | NONE
            RADIATION_MODEL | radiation | NONE
            """;

    private static final String VISCOUS_RULES = """
            VISCOSITY_MODEL | a viscosity other than Sutherland's | SUTHERLAND
            SUTHERLAND_CONSTANT | a gas other than air | 110.4
            CONDUCTIVITY_MODEL | a conductivity other than by a Prandtl number | CONSTANT_PRANDTL
            PRANDTL_LAM | a Prandtl number other than 0.72 | 0.72
            """;

    private static final String TURBULENT_RULES = """
            PRANDTL_TURB | a turbulent Prandtl number other than 0.9 | 0.9
            KIND_TRANS_MODEL | a transition model | NONE
            HYBRID_RANSLES | detached-eddy simulation | NONE
            USING_UQ | perturbed Reynolds stresses | NO
            QCR | the quadratic constitutive relation | NO
            SA_QCR | the quadratic constitutive relation | NO
            """;

    private static final String INLET_RULES = """
            INLET_TYPE | an inlet other than by total conditions | TOTAL_CONDITIONS
            SPECIFIED_INLET_PROFILE | an inlet profile | NO
            """;

    private Physics() {}

    static void requireAvailable(Configuration config, boolean viscous, boolean turbulent) {
        require(RULES, config);
        if (viscous) {
            require(VISCOUS_RULES, config);
        }
        if (turbulent) {
            require(TURBULENT_RULES, config);
            requireOfEachMarker(config, "WALL_ROUGHNESS", "rough walls", "0");
            requireOfEachMarker(config, "MARKER_WALL_FUNCTIONS", "wall functions", "NO_WALL_FUNCTION");
        }
        if (!config.word("MARKER_INLET", "NONE").equals("NONE")) {
            require(INLET_RULES, config);
        }
    }

    private static void require(String rules, Configuration config) {
        rules.lines()
                .map(rule -> rule.split(" \\| ", 3))
                .forEach(rule -> config.find(rule[0])
                        .filter(option -> Stream.of(rule[2].split(" "))
                                .noneMatch(allowed -> says(option, option.word(), allowed)))
                        .ifPresent(option -> {
                            throw option.lacking(rule[1]);
                        }));
    }

    /** For an option that lists markers, each followed by its value. */
    private static void requireOfEachMarker(Configuration config, String name, String physics, String allowed) {
        config.find(name).ifPresent(option -> {
            List<String> words = option.words();
            if (IntStream.range(0, words.size()).anyMatch(at -> at % 2 == 1 && !says(option, words.get(at), allowed))) {
                throw option.lacking(physics);
            }
        });
    }

    private static boolean says(Option option, String word, String value) {
        return Option.isNumber(value) ? option.number(word) == Double.parseDouble(value) : word.equalsIgnoreCase(value);
    }
}
