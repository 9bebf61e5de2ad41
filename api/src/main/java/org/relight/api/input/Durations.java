package org.relight.api.input;

import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as users type them. */
public final class Durations {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d*)?|\\.\\d+)\\s*(ms|s|m|min|h)?");

    private Durations() {}

    /** Parses {@code 500ms}, {@code 10s}, {@code 1.5m} or {@code 2h}. A bare number counts seconds. */
    public static Duration parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException(
                    "\"" + text + "\" is not a length of time.", "Write it like 500ms, 10s, 5m or 1h.");
        }
        double nanos = switch (Objects.requireNonNullElse(parts.group(2), "s")) {
            case "ms" -> 1e6;
            case "s" -> 1e9;
            case "h" -> 3600e9;
            default -> 60e9;
        };
        return Duration.ofNanos(Math.round(Double.parseDouble(parts.group(1)) * nanos));
    }
}
