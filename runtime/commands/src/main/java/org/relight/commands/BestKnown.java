package org.relight.commands;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.relight.api.format.Source;
import org.relight.api.input.Origin;
import org.relight.api.input.Value;

/** A table of the best known value of each case. The first column names the case. */
final class BestKnown {
    private static final List<String> HEADINGS = List.of("best", "best known", "optimum", "value");

    private final Map<String, Double> values = new HashMap<>();

    /** The values stand in the column with one of the usual headings, or else in the second. */
    BestKnown(Source source) {
        List<String> lines = source.text().lines().toList();
        String delimiter = Stream.of("\t", ";")
                .filter(source.text().strip().split("\n", 2)[0]::contains)
                .findFirst()
                .orElse(",");
        int column = 1;
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells = Stream.of(lines.get(i).split(delimiter + "(?=[^\"]*+(\"[^\"]*+\"[^\"]*+)*+$)", -1))
                    .map(cell -> cell.replace("\"", "").strip())
                    .toList();
            if (cells.stream().filter(cell -> !cell.isEmpty()).count() < 2) {
                continue;
            }
            boolean numeric = cells.stream().skip(1).anyMatch(cell -> cell.matches("[\\d.,]+"));
            // The headings are the last row before the numbers.
            if (!numeric && values.isEmpty()) {
                List<String> lower = cells.stream()
                        .map(cell -> cell.toLowerCase(Locale.ROOT))
                        .toList();
                column = HEADINGS.stream()
                        .map(lower::indexOf)
                        .filter(index -> index > 0)
                        .findFirst()
                        .orElse(1);
            } else if (column < cells.size() && !cells.get(column).matches("(?i)|-|n/?a")) {
                String number = delimiter.equals(",")
                        ? cells.get(column)
                        : cells.get(column).replace(',', '.');
                values.put(
                        cells.get(0),
                        Value.scalar("The best value", new Origin(source.name(), i + 1), number)
                                .number());
            }
        }
    }

    /** A case goes by its file's name, with or without some of its endings. */
    OptionalDouble of(String file) {
        String name = String.valueOf(Path.of(file).getFileName());
        while (!values.containsKey(name) && name.contains(".")) {
            name = name.substring(0, name.lastIndexOf('.'));
        }
        return values.containsKey(name) ? OptionalDouble.of(values.get(name)) : OptionalDouble.empty();
    }
}
