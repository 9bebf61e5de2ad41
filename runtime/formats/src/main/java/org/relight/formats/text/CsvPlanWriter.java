package org.relight.formats.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.PlanDocument;
import org.relight.api.format.PlanWriter;
import org.relight.api.input.BadInputException;

/** Writes a plan's table as RFC 4180 CSV, with the byte-order mark that spreadsheets need to recognise UTF-8. */
@Component
public final class CsvPlanWriter implements PlanWriter {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");
    private static final Pattern FORMULA = Pattern.compile("^\\s*[=+\\-@]|^[\\t\\r]");

    /** A figure with decimals, such as a gap. A spreadsheet takes it as the number that it is. */
    private static final Pattern NEGATIVE = Pattern.compile("-\\d+\\.\\d\\d");

    @Override
    public String extension() {
        return "csv";
    }

    @Override
    public String write(PlanDocument plan) {
        List<List<String>> table = plan.table();
        if (table.isEmpty()) {
            throw new BadInputException("This plan has no form as a table.", "Write it to a .json file.");
        }
        StringBuilder text = new StringBuilder("\uFEFF");
        for (List<String> row : table) {
            text.append(row.stream().map(CsvPlanWriter::cell).collect(Collectors.joining(",")))
                    .append("\r\n");
        }
        return text.toString();
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String cell(String value) {
        String text = FORMULA.matcher(value).find() && !NEGATIVE.matcher(value).matches() ? "'" + value : value;
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
