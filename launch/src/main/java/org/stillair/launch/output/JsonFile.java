package org.stillair.launch.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that holds one JSON object. */
public final class JsonFile {
    private JsonFile() {}

    public static void write(Path file, Map<String, @Nullable Object> fields) {
        JSON json = JSON.std.with(JSON.Feature.PRETTY_PRINT_OUTPUT, JSON.Feature.WRITE_NULL_PROPERTIES);
        AtomicFile.write(file, out -> out.write((json.asString(fields) + "\n").getBytes(UTF_8)));
    }

    /** No fields if the file is missing or garbled. */
    public static Map<String, Object> read(Path file) {
        try {
            return Objects.requireNonNullElse(JSON.std.mapFrom(file.toFile()), Map.of());
        } catch (IOException unreadable) {
            return Map.of();
        }
    }

    /** JSON has no NaN and no infinity. */
    public static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
