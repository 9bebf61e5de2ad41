package org.relight.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.network.Network;
import org.relight.formats.Imports;
import org.relight.formats.Tally;

/** One column, and the ways to read its cells. A cell that is empty, or says that it is, counts as absent. */
record Field(Sheet sheet, int index, String heading, Numbers numbers, Tally tally) {
    private static final Set<String> NOTHING = Set.of("", "-", "–", "—", "n/a", "null", "none");
    private static final Set<String> YES = Set.of(
            "yes",
            "y",
            "true",
            "t",
            "x",
            "1",
            "1.0",
            "on",
            "✓",
            "✔",
            "ja",
            "wahr",
            "oui",
            "vrai",
            "si",
            "sí",
            "verdadero");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "f", "0", "0.0", "off", "nein", "falsch", "non", "faux", "falso");
    private static final Pattern SPREADSHEET_NUMBER = Pattern.compile("\\d+[.,]0{1,2}|\\d([.,]\\d+)?[eE]\\+?\\d+");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:(?:-|–|\\.\\.)(\\d{1,9}))?");

    boolean isPresent() {
        return index != Integer.MAX_VALUE;
    }

    Optional<String> find(Sheet.Row row) {
        return Optional.of(row.cell(index))
                .filter(cell -> cell.length() > 4 || !NOTHING.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /** A name may be any text but the empty one. */
    String name(Sheet.Row row) {
        if (row.cell(index).isEmpty()) {
            throw new BadInputException(
                    sheet.origin(row), "\"" + heading + "\" is empty.", "Fill it in, or remove the row.");
        }
        return row.cell(index);
    }

    boolean isTrue(Sheet.Row row) {
        String word = find(row).orElse("no").toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw unfit(row, "Write yes or no.");
        }
        return YES.contains(word);
    }

    OptionalDouble number(Sheet.Row row) {
        return find(row).stream()
                .mapToDouble(cell -> numbers.parse(cell, Column.unit(heading), remedy -> unfit(row, remedy)))
                .findFirst();
    }

    /** A number that is not negative, times the factor of the column's unit. */
    OptionalDouble amount(Sheet.Row row, double factor) {
        OptionalDouble number = number(row);
        if (number.orElse(0) < 0) {
            throw unfit(row, "Give 0 or more.");
        }
        return number.stream().map(value -> Imports.scaled(value, factor)).findFirst();
    }

    OptionalDouble km(Sheet.Row row) {
        return amount(row, factor(row, Units.km(heading), "km, m or miles"));
    }

    OptionalDouble gbps(Sheet.Row row) {
        return amount(row, factor(row, Units.gbps(heading), "Gb/s or Mb/s"));
    }

    private double factor(Sheet.Row row, OptionalDouble factor, String known) {
        return factor.orElseThrow(() -> new BadInputException(
                new Origin(sheet.origin(row).file(), 0),
                "The unit of \"" + heading + "\" is unknown.",
                "Give it in " + known + "."));
    }

    OptionalInt whole(Sheet.Row row, int least) {
        OptionalDouble number = number(row);
        if (number.isPresent()
                && (number.getAsDouble() != (int) number.getAsDouble() || number.getAsDouble() < least)) {
            throw unfit(row, "Give a whole number, " + least + " or more.");
        }
        return number.stream().mapToInt(value -> (int) value).findFirst();
    }

    /** Numbers from 1 and ranges of them, like "3, 7-10". */
    List<Integer> wholes(Sheet.Row row) {
        List<Integer> found = new ArrayList<>();
        if (find(row).filter(SPREADSHEET_NUMBER.asMatchPredicate()).isPresent()) {
            return List.of(whole(row, 1).orElseThrow());
        }
        String cell = find(row).orElse("").replaceAll(" *(-|–|\\.\\.) *", "$1");
        for (String item : items(cell, "[,;|/+>\\s]")) {
            Matcher range = RANGE.matcher(item);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : -1;
            int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
            if (first < 1
                    || last < first
                    || last > Network.MOST_WAVELENGTHS
                    || found.size() > Network.MOST_WAVELENGTHS) {
                throw unfit(
                        row,
                        "Give numbers from 1 to " + Network.MOST_WAVELENGTHS
                                + ", like 3 or 3, 7-10. Frequencies go in a column \"THz\".");
            }
            tally.add((last - first) / 4, sheet.origin(row));
            IntStream.rangeClosed(first, last).forEach(found::add);
        }
        if (Column.unit(heading).equals("nm")
                || (cell.matches("\\d+,\\d+") && found.get(0) > found.get(1) && sheet.continental())) {
            throw unfit(row, "Give the numbers of the channels, in rising order. Frequencies go in a column \"THz\".");
        }
        return found;
    }

    List<String> names(Sheet.Row row) {
        return items(find(row).orElse(""), "[,;|>]");
    }

    private static List<String> items(String cell, String separator) {
        String bare = cell.startsWith("[") && cell.endsWith("]") ? cell.substring(1, cell.length() - 1) : cell;
        return bare.isEmpty()
                ? List.of()
                : Stream.of(bare.split(separator, -1))
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .toList();
    }

    BadInputException unfit(Sheet.Row row, String remedy) {
        String cell = row.cell(index);
        return new BadInputException(
                sheet.origin(row),
                "\"" + heading + "\" cannot be \"" + (cell.length() > 60 ? cell.substring(0, 60) + "..." : cell)
                        + "\".",
                remedy);
    }
}
