package org.relight.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Imports;
import org.relight.formats.Tally;

/** Reads text whose cells are set off by commas, semicolons, tabs or bars. It takes what no other reader claims. */
@Component(property = "service.ranking:Integer=-200")
public final class DelimitedReader implements ScenarioReader {
    private static final String DELIMITERS = ",;\t|";
    private static final int SAMPLE_ROWS = 60;
    private static final Pattern HINT = Pattern.compile("\\A\"?sep=(.)\"?\\h*$", Pattern.MULTILINE);

    @Override
    public String format() {
        return "a table as CSV, TSV or xlsx";
    }

    @Override
    public boolean recognises(Source source) {
        return !source.text().stripLeading().matches("(?s)[<\\[].*")
                && source.text()
                        .lines()
                        .limit(SAMPLE_ROWS)
                        .anyMatch(line -> DELIMITERS.chars().anyMatch(c -> line.indexOf(c) >= 0));
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        Matcher hint = HINT.matcher(source.text());
        String candidates = hint.find() && DELIMITERS.contains(hint.group(1)) ? hint.group(1) : DELIMITERS;
        char best = candidates.charAt(0);
        int most = -1;
        for (int i = 0; i < candidates.length(); i++) {
            int score = Tables.recognition(parse(source, candidates.charAt(i), SAMPLE_ROWS));
            best = score > most ? candidates.charAt(i) : best;
            most = Math.max(most, score);
        }
        Tables.read(parse(source, best, Integer.MAX_VALUE), source.role(), scenario);
    }

    private static Sheet parse(Source source, char delimiter, int mostRows) {
        List<Sheet.Row> rows = new ArrayList<>();
        Tally tally = new Tally("cells");
        int line = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(source.text())) {
            for (Iterator<CsvRecord> records = reader.iterator(); rows.size() < mostRows && records.hasNext(); ) {
                CsvRecord record = records.next();
                line = (int) record.getStartingLineNumber();
                tally.add(record.getFieldCount(), new Origin(source.name(), line));
                // The parser lets a quote that is never closed swallow the rest of the file.
                if (!records.hasNext()
                        && record.getField(record.getFieldCount() - 1).strip().contains("\n")
                        && !source.text().strip().endsWith("\"")) {
                    throw new CsvParseException("A quote is not closed.");
                }
                Optional.of(Sheet.row(line, record.getFields()))
                        .filter(row -> !row.isEmpty())
                        .ifPresent(rows::add);
            }
        } catch (IOException | CsvParseException malformed) {
            if (mostRows == Integer.MAX_VALUE) {
                throw new BadInputException(
                        new Origin(source.name(), line),
                        "This row or the next has a stray quote, or is huge.",
                        "Close the quote, or write it twice inside a quoted cell.");
            }
        }
        return new Sheet(source.name(), Imports.stem(source.name()), rows, delimiter == ';');
    }
}
