package org.relight.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.relight.api.format.ScenarioReader;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.TimeScale;
import org.relight.formats.Contents;
import org.relight.formats.Faults;
import org.relight.formats.Imports;
import org.relight.formats.Tally;

/** Reads each visible sheet of an xlsx workbook as a table. */
@Component(property = "service.ranking:Integer=100")
public final class WorkbookReader implements ScenarioReader {
    private static final int ZIP = 0x504b0304;
    private static final int OLD_EXCEL = 0xd0cf11e0;
    private static final int MOST_PARTS = 10_000;

    @Override
    public String format() {
        return "a table as CSV, TSV or xlsx";
    }

    @Override
    public boolean recognises(Source source) {
        return source.bytes().limit() >= Integer.BYTES
                && Set.of(ZIP, OLD_EXCEL).contains(source.bytes().getInt());
    }

    @Override
    public void read(Source source, ScenarioBuilder scenario) {
        Origin file = new Origin(source.name(), 0);
        byte[] bytes = new byte[source.bytes().limit()];
        source.bytes().get(bytes);
        List<Sheet> sheets = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        try {
            checkSize(bytes, file);
            sheets.addAll(sheets(bytes, source.name(), unread));
        } catch (BadInputException fault) {
            throw fault;
        } catch (IOException | RuntimeException damaged) {
            throw new BadInputException(
                    file,
                    "This is no xlsx workbook, or it is damaged or encrypted.",
                    "Save it as .xlsx without a password, or as CSV.");
        }
        // A workbook without any table gets the complaint about its first sheet.
        List<Sheet> tables = sheets.stream()
                .filter(sheet -> Tables.recognition(sheet) >= Tables.LEAST_RECOGNITION)
                .toList();
        sheets.stream().filter(sheet -> !tables.contains(sheet)).forEach(sheet -> unread.add(sheet.title()));
        if (sheets.isEmpty()) {
            throw new BadInputException(file, "The workbook is empty.", "Fill a sheet, or make one visible.");
        }
        Imports.note(scenario, "These sheets are hidden or hold no known table, and are left out", unread);
        Faults faults = new Faults();
        (tables.isEmpty() ? sheets.subList(0, 1) : tables)
                .forEach(sheet -> faults.attempt(() -> Tables.read(sheet, source.role(), scenario)));
        faults.throwIfAny();
    }

    /** The sizes that an archive states need not be true. */
    private static void checkSize(byte[] bytes, Origin file) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.size() > MOST_PARTS) {
                throw new IOException("No workbook has so many parts.");
            }
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        size += count;
                        Contents.checkSize(size, file);
                    }
                }
            }
        }
    }

    private static List<Sheet> sheets(byte[] bytes, String file, List<String> hidden) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        Tally tally = new Tally("cells");
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                    hidden.add(sheet.getName());
                    continue;
                }
                try (Stream<Row> stream = sheet.openStream()) {
                    List<Sheet.Row> rows = stream.peek(row -> tally.add(row.getCellCount(), new Origin(file, 0)))
                            .map(row -> Sheet.row(
                                    row.getRowNum(),
                                    row.stream().map(WorkbookReader::text).toList()))
                            .filter(row -> !row.isEmpty())
                            .toList();
                    if (!rows.isEmpty()) {
                        sheets.add(new Sheet(file + "[" + sheet.getName() + "]", sheet.getName(), rows, false));
                    }
                }
            }
        }
        return sheets;
    }

    /** A date or a time is a number with such a format. Formats 14 to 22 and 45 to 47 are the built-in ones. */
    private static String text(@Nullable Cell cell) {
        if (cell == null || !(cell.getValue() instanceof BigDecimal number)) {
            return cell == null ? "" : cell.getType() == CellType.ERROR ? "#ERROR" : cell.getText();
        }
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\\\.|\\[[^h\\]]*]", "")
                .toLowerCase(Locale.ROOT);
        if ((id >= 14 && id <= 17) || id == 22 || format.matches(".*[dy].*")) {
            return cell.asDate().plusNanos(500_000_000).withNano(0).toString();
        }
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || format.contains("h")) {
            return TimeScale.CLOCK.format(Math.rint(86_400 * number.doubleValue()));
        }
        BigDecimal rounded = number.round(new MathContext(15)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 30 ? rounded.toString() : rounded.toPlainString();
    }
}
