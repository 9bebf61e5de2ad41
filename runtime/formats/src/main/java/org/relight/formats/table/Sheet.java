package org.relight.formats.table;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.relight.api.input.Origin;

/**
 * The rows of one table, before it is known what they are.
 *
 * @param file what messages call it
 * @param title the name of the sheet, or of the file
 * @param rows those that are not empty
 * @param continental whether its semicolons suggest that a point may group thousands
 */
record Sheet(String file, String title, List<Row> rows, boolean continental) {
    private static final Pattern PADDING = Pattern.compile("\\s{9,}+");
    private static final Pattern ESCAPED = Pattern.compile("'\\s*[=+\\-@].*", Pattern.DOTALL);

    /** A row, with its line in the file. */
    record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        boolean isEmpty() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }

    /** A row whose cells are trimmed, and have lost the apostrophe that keeps a spreadsheet from running them. */
    static Row row(int line, List<String> cells) {
        return new Row(line, cells.stream().map(Sheet::clean).toList());
    }

    private static String clean(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\u200b", "")
                .replace("\uFEFF", "")
                .strip();
        // Patterns that skip spaces take quadratic time over a long run of them.
        text = text.length() > 40 ? PADDING.matcher(text).replaceAll(" ") : text;
        return text.startsWith("'") && ESCAPED.matcher(text).matches() ? text.substring(1) : text;
    }

    Origin origin(Row row) {
        return new Origin(file, row.line);
    }
}
