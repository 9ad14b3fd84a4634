package org.stillair.launch.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.stillair.input.TextFiles;
import org.stillair.launch.casefile.ReportOptions;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** What a report needs from {@code case.toml}. It does not look for the mesh, which may have moved since. */
final class SolvedCase {
    private final Path file;
    private final String text;
    private final TomlTable toml;

    SolvedCase(Path file) {
        this.file = file;
        text = Files.exists(file) ? TextFiles.read(file) : "";
        toml = Toml.parse(text);
    }

    ReportOptions options(List<String> overrides) {
        return ReportOptions.of(toml, file, overrides);
    }

    double number(String key) {
        return toml.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    boolean viscous() {
        return number("flow.reynolds") > 0 && List.of("navier-stokes", "rans").contains(word("flow.equations"));
    }

    boolean incompressible() {
        return Boolean.TRUE.equals(toml.get("flow.incompressible"));
    }

    /** The number of the lift axis. */
    int up() {
        return word("reference.up").equals("z") ? 2 : 1;
    }

    /** In the order by which {@code surface.vtu} counts them. */
    List<String> boundaries() {
        return toml.getTableOrEmpty("boundaries").entrySet().stream()
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The equations and the free stream in a line. Pass NaN for what a study varies. */
    String conditions(double mach, double alpha) {
        StringJoiner line = new StringJoiner(" · ");
        line.add(
                switch (word("flow.equations")) {
                    case "euler" -> "Euler";
                    case "navier-stokes" -> "Laminar";
                    case "rans" -> "RANS, " + modelName();
                    case "potential" -> "Full potential";
                    case "euler-potential" -> "Euler and full potential";
                    default -> word("flow.equations");
                });
        if (incompressible()) {
            line.add("incompressible");
        } else if (Double.isFinite(mach)) {
            line.add("M " + Numbers.brief(mach));
        }
        if (Double.isFinite(alpha)) {
            line.add("α " + Numbers.brief(alpha) + "°");
        }
        if (viscous()) {
            line.add("Re " + Numbers.brief(number("flow.reynolds")));
        }
        return line.toString();
    }

    /** The same for a study that keeps the case's own free stream. */
    String conditions() {
        return conditions(number("flow.mach"), toml.contains("flow.lift") ? Double.NaN : number("flow.alpha"));
    }

    void listOn(Page page) {
        if (!text.isEmpty()) {
            page.listing("The case as solved", text);
        }
    }

    private String modelName() {
        String model = word("flow.turbulence");
        return switch (model) {
            case "sa-neg" -> "SA-neg";
            case "baldwin-lomax" -> "Baldwin–Lomax";
            default -> model.toUpperCase(Locale.ROOT);
        };
    }

    private String word(String key) {
        return toml.get(key) instanceof String word ? word : "";
    }
}
