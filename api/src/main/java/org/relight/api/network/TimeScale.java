package org.relight.api.network;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How the times of a scenario are written. But for plain numbers, they are held as seconds. */
public enum TimeScale {
    /** In a unit of the user's choice. */
    NUMBER("a number"),
    /** Like {@code 08:30} or {@code 08:30:15}, from the midnight of one day. Hours go on past 24. */
    CLOCK("a clock time"),
    /** Like {@code 2026-03-01} or {@code 2026-03-01T08:30}. */
    LOCAL("a date without a time zone"),
    /** Like {@code 2026-03-01T08:30Z} or {@code 2026-03-01T08:30+01:00}. */
    ZONED("a date with a time zone");

    private static final Pattern CLOCK_FORM = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?");

    private final String phrase;

    TimeScale(String phrase) {
        this.phrase = phrase;
    }

    /** The time, if the text is written on this scale. */
    public OptionalDouble parse(String text) {
        String iso = text.strip().replace(' ', 'T');
        try {
            double time = switch (this) {
                case NUMBER -> new BigDecimal(iso).doubleValue();
                case CLOCK -> clock(iso);
                case LOCAL ->
                    seconds((iso.contains("T")
                                    ? LocalDateTime.parse(iso)
                                    : LocalDate.parse(iso).atStartOfDay())
                            .toInstant(ZoneOffset.UTC));
                case ZONED -> seconds(OffsetDateTime.parse(iso).toInstant());
            };
            return Double.isFinite(time) ? OptionalDouble.of(time) : OptionalDouble.empty();
        } catch (NumberFormatException | DateTimeException otherForm) {
            return OptionalDouble.empty();
        }
    }

    /** The reverse of {@link #parse}. An infinite time gives an empty text. */
    public String format(double time) {
        if (!Double.isFinite(time)) {
            return "";
        }
        long whole = Math.round(time);
        Instant instant = Instant.ofEpochMilli(Math.round(time * 1000));
        return switch (this) {
            case NUMBER -> BigDecimal.valueOf(time).stripTrailingZeros().toPlainString();
            case CLOCK ->
                String.format(Locale.ROOT, "%02d:%02d", whole / 3600, whole / 60 % 60)
                        + (whole % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", whole % 60));
            case LOCAL -> LocalDateTime.ofInstant(instant, ZoneOffset.UTC).toString();
            case ZONED -> instant.toString();
        };
    }

    private static double clock(String text) {
        Matcher parts = CLOCK_FORM.matcher(text);
        if (!parts.matches()) {
            return Double.NaN;
        }
        int seconds = Integer.parseInt(Objects.requireNonNullElse(parts.group(3), "0"));
        return Integer.parseInt(parts.group(1)) * 3600.0 + Integer.parseInt(parts.group(2)) * 60.0 + seconds;
    }

    private static double seconds(Instant instant) {
        return instant.getEpochSecond() + instant.getNano() / 1e9;
    }

    @Override
    public String toString() {
        return phrase;
    }
}
