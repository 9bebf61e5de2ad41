package org.relight.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relight.api.input.Origin;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.TimeScale;

/** Reads the times of one table, in ISO form or as people write them. Its other dates tell whether 1/2 has the day first. */
final class Times {
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(.*?)[ ,T]*+(\\d{1,2})(:\\d\\d(?::\\d\\d)?)(?:\\.0+)? *([ap])?(?:\\.?m\\.?)? *(Z|UTC|[-+]\\d\\d:\\d\\d)?");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d{1,2})\\2(\\d{1,2})");
    private static final Pattern NAMED = Pattern.compile(
            "(?i)(?:[a-z]{3,9},? )??(?:(\\d{1,2})(?:st|nd|rd|th|\\.)?[- ]([a-z]{3})[a-z]*|([a-z]{3})[a-z]*\\.? (\\d{1,2})(?:st|nd|rd|th)?)[.,]?[- ](\\d{4}|\\d\\d)");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final int LONGEST = 60;

    private boolean dayFirst;
    private boolean monthFirst;

    Times(Stream<String> cells) {
        cells.filter(cell -> cell.length() <= LONGEST)
                .map(NUMERIC::matcher)
                .filter(Matcher::lookingAt)
                .forEach(date -> {
                    dayFirst |= Integer.parseInt(date.group(1)) > 12
                            || date.group(2).equals(".");
                    monthFirst |= Integer.parseInt(date.group(3)) > 12;
                });
    }

    OptionalDouble read(Field field, Sheet.Row row, ScenarioBuilder scenario) {
        Optional<String> cell = field.find(row);
        if (cell.isEmpty()) {
            return OptionalDouble.empty();
        }
        String text = cell.get().length() > LONGEST ? "" : cell.get();
        if (text.matches("[-+]?\\d*[.,]?\\d+")) {
            scenario.timeScale(TimeScale.NUMBER);
            if (text.matches("4\\d{4}[.,]\\d+")) {
                scenario.at(new Origin(field.sheet().file(), 0))
                        .note(
                                "Its times look like a spreadsheet's serial numbers of dates, and are taken as plain numbers.")
                        .at(field.sheet().origin(row));
            }
            return field.number(row);
        }
        Matcher clock = CLOCK.matcher(text.replaceFirst("(?i)(?<![:\\d])(\\d{1,2}) ?([ap]m)$", "$1:00 $2"));
        String iso = clock.matches() ? withClock(clock, date(clock.group(1), field, row)) : date(text, field, row);
        for (TimeScale scale : TimeScale.values()) {
            for (String form : List.of(text, iso)) {
                if (scale.parse(form).isPresent()) {
                    scenario.timeScale(scale);
                    return scale.parse(form);
                }
            }
        }
        throw field.unfit(row, "Write a number, a clock time like 08:30, or a date like 2026-03-01 08:30.");
    }

    private static String withClock(Matcher clock, String date) {
        int hour = Integer.parseInt(clock.group(2));
        hour = clock.group(4) == null ? hour : hour % 12 + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
        return (date.isEmpty() ? "" : date + "T")
                + String.format(Locale.ROOT, "%02d", hour)
                + clock.group(3)
                + Objects.requireNonNullElse(clock.group(5), "").replace("UTC", "Z");
    }

    /** The date in ISO form, or the text as it is. */
    private String date(String text, Field field, Sheet.Row row) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return iso(parts.group(1), Integer.parseInt(parts.group(3)), parts.group(4));
        }
        if (parts.usePattern(NAMED).matches()) {
            boolean dayLeads = parts.group(1) != null;
            return iso(
                    parts.group(5),
                    1 + MONTHS.indexOf(parts.group(dayLeads ? 2 : 3).toLowerCase(Locale.ROOT)),
                    parts.group(dayLeads ? 1 : 4));
        }
        if (!parts.usePattern(NUMERIC).matches()) {
            return text;
        }
        if (dayFirst == monthFirst && Integer.parseInt(parts.group(1)) != Integer.parseInt(parts.group(3))) {
            throw field.unfit(
                    row,
                    "The table does not show whether the day or the month comes first. Write dates like 2026-03-01.");
        }
        return iso(parts.group(4), Integer.parseInt(parts.group(dayFirst ? 3 : 1)), parts.group(dayFirst ? 1 : 3));
    }

    private static String iso(String year, int month, String day) {
        return String.format(
                Locale.ROOT, "%s-%02d-%02d", year.length() == 2 ? "20" + year : year, month, Integer.parseInt(day));
    }
}
