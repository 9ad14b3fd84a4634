package org.stillair.launch.slurm;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stillair.input.InputException;

/** A length of time as SLURM writes it: M, M:S, H:M:S, D-H, D-H:M or D-H:M:S. */
public final class SlurmTime {
    private static final Pattern FORM = Pattern.compile("(?:(\\d{1,5})-)?(\\d{1,7}(?::\\d{1,7}){0,2})");

    private SlurmTime() {}

    /** The value of a command's option. */
    public static Duration of(String option, String text) {
        return parse(text)
                .filter(time -> !time.isZero())
                .orElseThrow(() -> new InputException(
                        option + " " + text, "expected a time above zero, as in 30 (minutes), 02:00:00 or 1-12:00:00"));
    }

    static Optional<Duration> parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        String[] fields = form.group(2).split(":", -1);
        boolean days = form.group(1) != null;
        Duration time = Duration.ofDays(days ? Long.parseLong(form.group(1)) : 0);
        long unit = days || fields.length == 3 ? 3600 : 60;
        for (String field : fields) {
            time = time.plusSeconds(unit * Long.parseLong(field));
            unit /= 60;
        }
        return Optional.of(time);
    }
}
