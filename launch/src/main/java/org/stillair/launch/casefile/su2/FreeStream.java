package org.stillair.launch.casefile.su2;

/**
 * SU2's free stream in SI units. Its inlets and outlets are in pascals and kelvin, and ours are ratios to these.
 *
 * @param unitReynolds the Reynolds number per metre
 */
record FreeStream(double mach, double temperature, double pressure, double speed, double unitReynolds) {
    static FreeStream of(Configuration config, boolean viscous) {
        double mach = config.require("MACH_NUMBER", "give the free stream's Mach number")
                .positive();
        double gasConstant = config.positive("GAS_CONSTANT", 287.058);
        double pressure = config.positive("FREESTREAM_PRESSURE", 101_325);
        double temperature = config.word("FREESTREAM_OPTION", "TEMPERATURE_FS").equals("DENSITY_FS")
                ? pressure
                        / (gasConstant
                                * config.require("FREESTREAM_DENSITY", "DENSITY_FS needs it")
                                        .positive())
                : config.positive("FREESTREAM_TEMPERATURE", 288.15);
        double speed = mach * Math.sqrt(1.4 * gasConstant * temperature);
        double reynoldsPerPascal = speed / (gasConstant * temperature * viscosity(config, temperature));
        if (viscous && config.word("INIT_OPTION", "REYNOLDS").equals("REYNOLDS")) {
            double reynolds =
                    config.require("REYNOLDS_NUMBER", "viscous flow needs it").positive();
            pressure = reynolds / config.positive("REYNOLDS_LENGTH", 1) / reynoldsPerPascal;
        }
        return new FreeStream(mach, temperature, pressure, speed, pressure * reynoldsPerPascal);
    }

    /** Sutherland's law. */
    private static double viscosity(Configuration config, double temperature) {
        double reference = config.positive("MU_T_REF", 273.15);
        return config.positive("MU_REF", 1.716e-5)
                * Math.pow(temperature / reference, 1.5)
                * (reference + 110.4)
                / (temperature + 110.4);
    }
}
