package org.stillair.launch.casefile.su2;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stillair.input.InputException;
import org.stillair.mesh.format.MeshFiles;

/** Turns each option that bears on the answer into a key. How SU2 iterates and what it writes do not. */
final class Translator {
    /** JST is not among them: SU2's has other coefficients and another scaling than ours. */
    private static final Map<String, String> FLUXES =
            Map.of("ROE", "roe", "HLLC", "hllc", "AUSM", "ausm", "AUSMPLUSUP", "ausm");

    private final Path file;
    private final Configuration config;
    private final List<Translation.Key> keys = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();

    Translator(Path file) {
        this.file = file;
        config = new Configuration(file);
    }

    Translation translate() {
        String equations = equations();
        boolean viscous = !equations.equals("euler");
        Physics.requireAvailable(config, viscous, equations.equals("rans"));
        FreeStream stream = FreeStream.of(config, viscous);
        put("mesh", "file", meshFile(), "MESH_FILENAME");
        flow(equations, stream);
        Markers markers = new Markers(config, stream, viscous, cautions);
        keys.addAll(markers.boundaries());
        reference(markers);
        scheme();
        return new Translation(
                keys, cautions, config.unused().stream().map(Option::name).toList());
    }

    private String equations() {
        Option solver = config.find("PHYSICAL_PROBLEM")
                .orElseGet(() -> config.require("SOLVER", "say EULER, NAVIER_STOKES or RANS"));
        config.find("REGIME_TYPE")
                .filter(regime -> !regime.word().equals("COMPRESSIBLE"))
                .ifPresent(regime -> {
                    throw incompressible(regime);
                });
        return switch (solver.word()) {
            case "EULER" -> "euler";
            case "RANS" -> "rans";
            case "NAVIER_STOKES" -> config.word("KIND_TURB_MODEL", "NONE").equals("NONE") ? "navier-stokes" : "rans";
            case "INC_EULER", "INC_NAVIER_STOKES", "INC_RANS" -> throw incompressible(solver);
            default -> throw solver.lacking("equations other than EULER, NAVIER_STOKES and RANS");
        };
    }

    /** SU2 states such a flow in dimensional terms of its own, with velocity inlets and perhaps heat. */
    private static InputException incompressible(Option option) {
        return option.fault(
                "is incompressible flow, which is not imported; write a case file with incompressible = true under [flow]");
    }

    /** Newer versions of SU2 leave the extension to MESH_FORMAT. */
    private String meshFile() {
        String name = config.find("MESH_FILENAME")
                .map(Option::value)
                .orElse("mesh.su2")
                .replace("\"", "");
        String extension = config.word("MESH_FORMAT", "SU2").equals("CGNS") ? ".cgns" : ".su2";
        try {
            return Stream.of(name, name + ".gz", name + extension)
                    .filter(candidate -> Files.isRegularFile(file.resolveSibling(candidate)))
                    .findFirst()
                    .orElse(name);
        } catch (InvalidPathException e) {
            throw config.require("MESH_FILENAME", "name the mesh").fault("cannot be a file's name: " + e.getReason());
        }
    }

    private void flow(String equations, FreeStream stream) {
        put("flow", "equations", equations, "SOLVER");
        put("flow", "mach", stream.mach(), "MACH_NUMBER");
        if (config.word("FIXED_CL_MODE", "NO").equals("YES")) {
            put("flow", "lift", config.number("TARGET_CL", 0), "TARGET_CL");
        } else {
            put("flow", "alpha", config.number("AOA", 0), "AOA");
        }
        put("flow", "temperature", stream.temperature(), "FREESTREAM_TEMPERATURE");
        if (equations.equals("euler")) {
            return;
        }
        if (config.word("INIT_OPTION", "REYNOLDS").equals("REYNOLDS")) {
            put("flow", "reynolds", config.number("REYNOLDS_NUMBER", 0), "REYNOLDS_NUMBER");
            put("flow", "reynolds-length", config.number("REYNOLDS_LENGTH", 1), "REYNOLDS_LENGTH");
        } else {
            put("flow", "reynolds", stream.unitReynolds(), "INIT_OPTION");
        }
        if (equations.equals("rans")) {
            put("flow", "turbulence", turbulence(), "KIND_TURB_MODEL");
        }
    }

    /** The negative form of Spalart-Allmaras changes only the way to the standard model's answer. */
    private String turbulence() {
        Option model = config.require("KIND_TURB_MODEL", "RANS needs SA or SST");
        if (model.word().equals("SA") || model.word().equals("SA_NEG")) {
            variants("SA_OPTIONS", Set.of("NEGATIVE", "WITHFT2", "EXPERIMENTAL"));
            config.find("FREESTREAM_NU_FACTOR")
                    .filter(factor -> factor.number() != 3)
                    .ifPresent(factor -> cautions.add("FREESTREAM_NU_FACTOR is taken as 3"));
            return "sa-neg";
        } else if (model.word().equals("SST")) {
            List<String> variants = variants("SST_OPTIONS", Set.of("V1994M", "V2003M", "VORTICITY"));
            cautions.add("SST is Menter's model of 1994, with the free-stream turbulence of NASA's verification cases");
            return variants.contains("VORTICITY") ? "sst-v" : "sst";
        }
        throw model.lacking("a turbulence model other than SA and SST");
    }

    private List<String> variants(String name, Set<String> available) {
        return config.find(name).stream()
                .flatMap(option -> option.words().stream().map(word -> {
                    String variant = word.toUpperCase(Locale.ROOT);
                    if (!available.contains(variant)) {
                        throw option.lacking("the turbulence model's variant " + variant);
                    }
                    return variant;
                }))
                .toList();
    }

    private void reference(Markers markers) {
        double area = config.number("REF_AREA", 1);
        put("reference", "area", area == 0 ? projectedArea(markers) : area, "REF_AREA");
        put("reference", "length", config.number("REF_LENGTH", config.number("REF_LENGTH_MOMENT", 1)), "REF_LENGTH");
        List<Double> center = Stream.of("X", "Y", "Z")
                .map(axis -> config.find("REF_ORIGIN_MOMENT_" + axis)
                        .map(Translator::origin)
                        .orElse(0.0))
                .toList();
        put("reference", "moment-center", center, "REF_ORIGIN_MOMENT_X");
    }

    private double projectedArea(Markers markers) {
        Option option = config.require("REF_AREA", "give the area");
        Path mesh = file.resolveSibling(meshFile());
        if (!Files.exists(mesh)) {
            throw option.fault("is 0, which stands for the walls' projected area, but there is no mesh " + mesh);
        }
        double area = ProjectedArea.of(MeshFiles.read(mesh), markers::isMonitoredWall);
        if (!(area > 0)) {
            throw option.fault("is 0, which stands for the walls' projected area, but they have none; give the area");
        }
        cautions.add("REF_AREA= 0 stands for the projected area of this mesh's walls, " + (float) area);
        return area;
    }

    /** SU2 takes one for each monitored marker. */
    private static double origin(Option option) {
        List<Double> values =
                option.words().stream().map(option::number).distinct().toList();
        if (values.size() != 1) {
            throw option.fault("must have one value: all moments are taken about one point");
        }
        return values.get(0);
    }

    private void scheme() {
        String flux = config.word("CONV_NUM_METHOD_FLOW", "ROE");
        String ours = FLUXES.get(flux);
        if (ours == null) {
            String ourJst = flux.equals("JST") ? "; flux = \"jst\" has other coefficients than SU2's" : "";
            cautions.add("Roe's flux, at second order, stands in for CONV_NUM_METHOD_FLOW= " + flux + ourJst);
            return;
        }
        put("scheme", "flux", ours, "CONV_NUM_METHOD_FLOW");
        if (config.word("MUSCL_FLOW", "YES").equals("NO")) {
            cautions.add("the scheme is of second order, although MUSCL_FLOW= NO");
            return;
        }
        config.find("SLOPE_LIMITER_FLOW").map(Option::word).ifPresent(limiter -> {
            switch (limiter) {
                case "NONE" -> put("scheme", "limiter", "none", "SLOPE_LIMITER_FLOW");
                case "VAN_ALBADA_EDGE" -> put("scheme", "limiter", "van-albada", "SLOPE_LIMITER_FLOW");
                case "VENKATAKRISHNAN", "VENKATAKRISHNAN_WANG" ->
                    put("scheme", "limiter", "venkatakrishnan", "SLOPE_LIMITER_FLOW");
                default -> cautions.add("the default limiter stands in for SLOPE_LIMITER_FLOW= " + limiter);
            }
        });
    }

    private void put(String section, String key, Object value, String option) {
        keys.add(new Translation.Key(
                section, key, value, config.find(option).map(Option::line).orElse(0)));
    }
}
