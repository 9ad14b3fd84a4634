package org.stillair.launch.casefile.su2;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Turns SU2's markers into the entries of {@code [boundaries]}. */
final class Markers {
    /**
     * Markers that only choose what SU2 writes, moves in a design step, or hands to other programs; and those that serve
     * physics which {@link Physics} has found to be switched off.
     */
    private static final Pattern HARMLESS =
            Pattern.compile("MARKER_(PLOTTING|ANALYZE.*|DESIGNING|DEFORM_MESH.*|PYTHON_CUSTOM|SOBOLEVBC|CREATE_COPY"
                    + "|WALL_FUNCTIONS|EMISSIVITY|INLET_SPECIES|MOVING)");

    private static final List<String> WALLS = List.of("MARKER_EULER", "MARKER_HEATFLUX", "MARKER_ISOTHERMAL");

    /** How far, relatively, an inlet's figures may be from the free stream's: they are typed to a few digits. */
    private static final double ALIKE = 5e-3;

    private final Configuration config;
    private final FreeStream stream;
    private final boolean viscous;
    private final List<String> cautions;
    private final List<String> monitored;
    private final Map<String, Translation.Key> entries = new LinkedHashMap<>();

    /** One marker of an option, with the numbers that follow its name. */
    private record Marker(Option option, String name, double[] values) {}

    Markers(Configuration config, FreeStream stream, boolean viscous, List<String> cautions) {
        this.config = config;
        this.stream = stream;
        this.viscous = viscous;
        this.cautions = cautions;
        monitored = config.find("MARKER_MONITORING").map(Option::words).orElse(List.of());
    }

    Collection<Translation.Key> boundaries() {
        read("MARKER_EULER", 0, this::frictionless);
        read("MARKER_HEATFLUX", 1, this::adiabatic);
        read("MARKER_ISOTHERMAL", 1, this::isothermal);
        read("MARKER_FAR", 0, marker -> "farfield");
        read("MARKER_SYM", 0, marker -> "symmetry");
        read("MARKER_INLET", 5, this::inlet);
        read("MARKER_OUTLET", 1, marker -> table("outflow", "pressure", marker.values[0] / stream.pressure()));
        read("MARKER_SUPERSONIC_INLET", 5, this::supersonicInlet);
        read("MARKER_SUPERSONIC_OUTLET", 0, marker -> "outflow");
        if (!config.word("MARKER_INLET_TURBULENT", "NONE").equals("NONE")) {
            cautions.add("the inlets have the free stream's turbulence, and not that of MARKER_INLET_TURBULENT");
        }
        for (Option option : config.unused()) {
            boolean condition = option.name().startsWith("MARKER_")
                    && !HARMLESS.matcher(option.name()).matches();
            if (condition && !option.words().isEmpty()) {
                throw option.lacking("this kind of boundary");
            }
        }
        return entries.values();
    }

    /** Whether SU2 would count the forces on this boundary of the mesh. */
    boolean isMonitoredWall(String name) {
        return isMonitored(name)
                && WALLS.stream()
                        .flatMap(option -> config.find(option).stream())
                        .flatMap(option -> option.words().stream())
                        .anyMatch(name::equalsIgnoreCase);
    }

    private void read(String name, int numbers, Function<Marker, Object> entry) {
        config.find(name).ifPresent(option -> {
            List<String> words = option.words();
            if (words.size() % (numbers + 1) != 0) {
                throw option.fault("needs " + numbers + " number" + (numbers == 1 ? "" : "s")
                        + " after each marker; a name with spaces goes in double quotes");
            }
            for (int at = 0; at < words.size(); at += numbers + 1) {
                double[] values = words.subList(at + 1, at + 1 + numbers).stream()
                        .mapToDouble(option::number)
                        .toArray();
                Marker marker = new Marker(option, words.get(at), values);
                Translation.Key key =
                        new Translation.Key("boundaries", marker.name, entry.apply(marker), option.line());
                if (entries.put(marker.name, key) != null) {
                    throw option.fault("gives '" + marker.name + "' a second boundary condition");
                }
            }
        });
    }

    private Object frictionless(Marker marker) {
        if (viscous && isMonitored(marker.name) && !monitored.isEmpty()) {
            cautions.add("the forces on '" + marker.name + "' do not count: it is a slip wall in viscous flow");
        }
        return viscous || !isMonitored(marker.name) ? "slip-wall" : "wall";
    }

    private Object adiabatic(Marker marker) {
        if (marker.values[0] != 0) {
            throw marker.option.lacking("a wall with a given heat flux");
        }
        return viscous ? noSlip(marker, "wall") : frictionless(marker);
    }

    private Object isothermal(Marker marker) {
        return viscous
                ? noSlip(marker, table("wall", "temperature", marker.values[0] / stream.temperature()))
                : frictionless(marker);
    }

    private Object noSlip(Marker marker, Object entry) {
        if (!isMonitored(marker.name)) {
            cautions.add("the totals include '" + marker.name + "', which MARKER_MONITORING leaves out;"
                    + " summary.json has the forces on each boundary");
        }
        return entry;
    }

    private boolean isMonitored(String name) {
        return monitored.isEmpty() || monitored.stream().anyMatch(name::equalsIgnoreCase);
    }

    /** The numbers are the total temperature, the total pressure and a direction. */
    private Object inlet(Marker marker) {
        if (!isAlongStream(marker)) {
            throw marker.option.lacking("an inlet at an angle to the free stream");
        }
        Map<String, Object> table = table("inflow", "total-pressure", marker.values[1] / stream.pressure());
        table.put("total-temperature", marker.values[0] / stream.temperature());
        return table;
    }

    /** The numbers are the temperature, the pressure and a velocity. */
    private Object supersonicInlet(Marker marker) {
        if (Math.abs(marker.values[0] / stream.temperature() - 1) > ALIKE
                || Math.abs(marker.values[1] / stream.pressure() - 1) > ALIKE
                || Math.abs(length(marker) / stream.speed() - 1) > ALIKE
                || !isAlongStream(marker)) {
            throw marker.option.lacking("a supersonic inlet that differs from the free stream");
        }
        return "farfield";
    }

    /** The angle of attack turns the stream towards y in 2D and towards z in 3D, and the mesh is not known yet. */
    private boolean isAlongStream(Marker marker) {
        double alpha = Math.toRadians(config.number("AOA", 0));
        double[] values = marker.values;
        double aside = Math.min(Math.abs(values[3]), Math.abs(values[4]));
        double offStream = Math.hypot(
                values[2] / length(marker) - Math.cos(alpha),
                (values[3] + values[4]) / length(marker) - Math.sin(alpha));
        return offStream + aside / length(marker) <= ALIKE;
    }

    private static double length(Marker marker) {
        return Math.hypot(marker.values[2], Math.hypot(marker.values[3], marker.values[4]));
    }

    private static Map<String, Object> table(String type, String key, double value) {
        Map<String, Object> table = new LinkedHashMap<>();
        table.put("type", type);
        table.put(key, value);
        return table;
    }
}
