package org.stillair.launch.output;

import static org.stillair.launch.output.JsonFile.finite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stillair.comm.Traffic;
import org.stillair.launch.casefile.Choices;
import org.stillair.physics.wall.FallBacks;
import org.stillair.results.Coefficients;
import org.stillair.results.PotentialFindings;
import org.stillair.setup.WallTreatment;
import org.stillair.steady.Outcome;
import org.stillair.steady.TimeSpan;

/** The content of {@code summary.json}. */
final class Summary {
    /** Names the command of a study. A run has no such key. */
    static final String STUDY = "study";

    private static final int FORMAT = 1;
    private static final String FAILED = "failed";

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    private Summary(String status) {
        fields.put("format", FORMAT);
        fields.put("version", Version.current());
        fields.put("status", status);
    }

    static Summary failed(String cause) {
        Summary summary = new Summary(FAILED);
        summary.fields.put("error", cause);
        return summary;
    }

    static Summary ofStudy(String command, String status, Map<String, @Nullable Object> findings) {
        Summary summary = new Summary(status);
        summary.fields.put(STUDY, command);
        summary.fields.putAll(findings);
        return summary;
    }

    static Summary of(Result result) {
        Outcome outcome = result.outcome();
        Result.Effort effort = result.effort();
        Map<String, Object> walls = new LinkedHashMap<>();
        result.forces().walls().forEach((name, wall) -> walls.put(name, coefficients(wall)));

        Summary summary = new Summary(Choices.word(outcome.status()));
        Map<String, @Nullable Object> fields = summary.fields;
        fields.put("residual", finite(outcome.residual()));
        fields.put("mach", result.flow().mach());
        fields.put("alpha", result.flow().alpha());
        if (outcome.memory().containsKey(TimeSpan.TIME)) {
            fields.put("time", outcome.memory().get(TimeSpan.TIME));
        }
        fields.putAll(coefficients(result.forces().total()));
        PotentialFindings.in(outcome.memory()).ifPresent(findings -> {
            fields.put("trailing_edges", findings.trailingEdges());
            fields.put("shock_mach", findings.shockMach());
            fields.put("strong_shock", findings.hasStrongShock());
            fields.put("euler_volumes", findings.eulerVolumes());
        });
        if (result.flow().wall().model() == WallTreatment.Model.ODE) {
            FallBacks.in(outcome.memory(), FallBacks.LAST)
                    .ifPresent(last -> fields.put("wall_fall_backs", counts(last)));
            FallBacks.in(outcome.memory(), FallBacks.ALL)
                    .ifPresent(all -> fields.put("wall_fall_backs_in_all_steps", counts(all)));
        }
        List<String> warnings = Warnings.of(result.flow(), outcome);
        if (!warnings.isEmpty()) {
            fields.put(Warnings.KEY, warnings);
        }
        result.unrest().ifPresent(summary::describe);
        fields.put("control_volumes", effort.controlVolumes());
        fields.put("ranks", effort.ranks());
        fields.put("iterations", outcome.iterations());
        fields.put("linear_iterations", outcome.linearIterations());
        fields.put("work_units", finite(outcome.workUnits()));
        fields.put("wall_seconds", effort.wallSeconds());
        fields.put("kernels", effort.kernels());
        fields.put("transport", effort.transport());
        fields.put("peak_memory_bytes", effort.peakMemory());
        fields.put("load_imbalance", finite(outcome.traffic().imbalance()));
        fields.put("communication", communication(outcome.traffic()));
        fields.put("boundaries", walls);
        fields.put("phase_seconds", effort.phases());
        fields.put("solve_seconds", outcome.seconds());
        return summary;
    }

    private static Map<String, Long> counts(FallBacks faces) {
        return new TreeMap<>(Map.of("sourceless", faces.sourceless(), "analytic", faces.analytic()));
    }

    private void describe(Unrest unrest) {
        fields.put("cl_band", unrest.band(Coefficients::lift));
        fields.put("cd_band", unrest.band(Coefficients::drag));
        fields.put("cm_band", unrest.band(Coefficients::moment));
        fields.put("largest_residual_at", unrest.hotSpot().point());
        fields.put("largest_residual_in", unrest.hotSpot().turbulence() ? "turbulence" : "mean-flow");
    }

    /** Whether a file stands for a result worth keeping. In doubt, it does. */
    static boolean isOfResult(Path file) {
        return Files.exists(file) && !FAILED.equals(JsonFile.read(file).get("status"));
    }

    void write(Path file) {
        JsonFile.write(file, fields);
    }

    private static Map<String, @Nullable Object> coefficients(Coefficients of) {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        named.put("cl", finite(of.lift()));
        named.put("cd", finite(of.drag()));
        named.put("cd_pressure", finite(of.pressureDrag()));
        named.put("cd_viscous", finite(of.viscousDrag()));
        named.put("cm", finite(of.moment()));
        return named;
    }

    private static Map<String, @Nullable Object> communication(Traffic traffic) {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        named.put("seconds_share", finite(traffic.share()));
        named.put("reductions", traffic.reductions());
        named.put("exchanges", traffic.exchanges());
        named.put("messages", traffic.messages());
        named.put("bytes", traffic.bytes());
        return named;
    }
}
