package org.stillair.launch.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stillair.launch.output.JsonFile;
import org.stillair.launch.output.ResultFiles;

/**
 * What a scaling study set out to do, which it stores for whoever gathers its runs. A result that is older than the
 * stored plan is left from another study.
 *
 * @param subject the case and the options, as text that differs if they do
 * @param cores how many ranks can each have a core
 */
record ScalingPlan(String subject, List<Integer> counts, int cores) {
    private static final String FILE = "scaling-plan.json";
    private static final int FORMAT = 1;

    static Optional<ScalingPlan> in(Path study) {
        Map<String, Object> fields = JsonFile.read(study.resolve(FILE));
        if (Objects.equals(fields.get("format"), FORMAT)
                && fields.get("subject") instanceof String subject
                && fields.get("cores") instanceof Integer cores
                && fields.get("ranks") instanceof List<?> counts
                && !counts.isEmpty()
                && counts.stream().allMatch(Integer.class::isInstance)) {
            return Optional.of(new ScalingPlan(
                    subject, counts.stream().map(Integer.class::cast).toList(), cores));
        }
        return Optional.empty();
    }

    void store(Path study) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("format", FORMAT);
        fields.put("ranks", counts);
        fields.put("cores", cores);
        fields.put("subject", subject);
        JsonFile.write(study.resolve(FILE), fields);
    }

    static Path folderOf(Path study, int ranks) {
        return study.resolve("ranks" + ranks);
    }

    /** What the run on this many ranks has come to since the plan was stored. */
    static Reading reading(Path study, int ranks) {
        Path folder = folderOf(study, ranks);
        try {
            FileTime written = Files.getLastModifiedTime(folder.resolve(ResultFiles.SUMMARY));
            return written.compareTo(Files.getLastModifiedTime(study.resolve(FILE))) < 0
                    ? Reading.NONE
                    : Reading.in(folder);
        } catch (IOException notBegun) {
            return Reading.NONE;
        }
    }
}
