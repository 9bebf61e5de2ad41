package org.relight.commands;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.relight.api.planner.Result;

/** Numbers and results as people read them. */
final class Figures {
    private Figures() {}

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(4, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    static double seconds(Duration time) {
        return time.toMillis() / 1000.0;
    }

    static String list(Map<String, Double> figures) {
        return figures.entrySet().stream()
                .map(figure -> figure.getKey() + " " + number(figure.getValue()))
                .collect(Collectors.joining(", "));
    }

    static String progress(Result<?> result) {
        String best = result.value().isPresent()
                ? result.objective() + " " + number(result.value().getAsDouble())
                : "no plan";
        return String.format(
                Locale.ROOT, "%s, bound %s, %.1f s", best, number(result.bound()), seconds(result.elapsed()));
    }

    /** Lays rows out in columns. */
    static String table(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, i -> i < row.size() ? Math.max(widths[i], row.get(i).length()) : widths[i]);
        }
        StringJoiner lines = new StringJoiner("\n");
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines.toString();
    }
}
