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

    @Override
    public String extension() {
        return "csv";
    }

    @Override
    public String write(PlanDocument plan) {
        if (plan.table().isEmpty()) {
            throw new BadInputException("This plan has no form as a table.", "Write it to a .json file.");
        }
        StringBuilder text = new StringBuilder("\uFEFF");
        for (List<String> row : plan.table()) {
            text.append(row.stream().map(CsvPlanWriter::cell).collect(Collectors.joining(",")))
                    .append("\r\n");
        }
        return text.toString();
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String cell(String value) {
        String text = FORMULA.matcher(value).find() ? "'" + value : value;
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
