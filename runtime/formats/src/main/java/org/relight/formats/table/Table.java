package org.relight.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Spelling;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Faults;
import org.relight.formats.Imports;
import org.relight.formats.Tally;

/** A sheet whose headings are known. It keeps track of the columns that are used, so that the others can be named. */
final class Table {
    private static final int HEADER_WITHIN = 30;

    final Sheet sheet;
    final Sheet.Row header;
    final List<Sheet.Row> rows;

    private final Map<Column, List<Integer>> columns = new EnumMap<>(Column.class);
    private final Set<Integer> used = new HashSet<>();
    private final Numbers numbers;
    private final Tally tally = new Tally("wavelengths, counted in fours");

    /** The header is the early row with the most known headings. A row that repeats it, or a comment, is passed over. */
    Table(Sheet sheet) {
        this.sheet = sheet;
        header = header(sheet);
        for (int i = 0; i < header.cells().size(); i++) {
            int index = i;
            Column.of(header.cell(i))
                    .ifPresent(column -> columns.computeIfAbsent(column, key -> new ArrayList<>())
                            .add(index));
        }
        rows = sheet.rows().stream()
                .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()) && !isComment(row))
                .toList();
        numbers = new Numbers(
                Stream.of(Column.KM, Column.LON, Column.LAT, Column.GBPS, Column.MAX_KM, Column.THZ, Column.GHZ)
                        .flatMap(column -> columns.getOrDefault(column, List.of()).stream())
                        .flatMap(index -> rows.stream().map(row -> row.cell(index))),
                sheet.continental());
    }

    private static boolean isComment(Sheet.Row row) {
        return row.cell(0).startsWith("#")
                && (row.cell(0).matches("# \\D.*")
                        || row.cells().stream().skip(1).allMatch(String::isEmpty));
    }

    static Sheet.Row header(Sheet sheet) {
        return sheet.rows().stream()
                .limit(HEADER_WITHIN)
                .reduce((best, row) -> knownHeadings(row) > knownHeadings(best) ? row : best)
                .orElse(new Sheet.Row(0, List.of()));
    }

    static int knownHeadings(Sheet.Row row) {
        return (int) row.cells().stream()
                .flatMap(cell ->
                        cell.length() > 60 || cell.matches("(?i)[xy]") ? Stream.empty() : Column.of(cell).stream())
                .distinct()
                .count();
    }

    boolean hasAny(Column... wanted) {
        return Stream.of(wanted).anyMatch(columns::containsKey);
    }

    /** The first of some columns that the table has. It is blank in every row if it has none. */
    Field field(Column... choices) {
        Optional<List<Integer>> found = Stream.of(choices)
                .flatMap(column -> Stream.ofNullable(columns.get(column)))
                .findFirst();
        int index = found.map(indices -> indices.get(0)).orElse(Integer.MAX_VALUE);
        boolean named = found.isPresent() && Column.of(header.cell(index)).equals(Optional.of(Column.ID));
        if (found.isPresent() && found.get().size() > 1 && !named) {
            throw fault(
                    "The columns \"" + header.cell(index) + "\" and \""
                            + header.cell(found.get().get(1)) + "\" mean the same.",
                    "Rename or remove one.");
        }
        used.add(index);
        return new Field(sheet, index, found.isPresent() ? header.cell(index) : choices[0].word(), numbers, tally);
    }

    /** A column that is blank in every row. */
    Field absent() {
        return new Field(sheet, Integer.MAX_VALUE, "", numbers, tally);
    }

    /** The same as {@link #field} for a column that has to be there. */
    Field required(Column... choices) {
        if (!hasAny(choices)) {
            List<String> unknown = header.cells().stream()
                    .filter(cell -> Column.of(cell).isEmpty())
                    .toList();
            throw fault(
                    "The table has no column \"" + choices[0].word() + "\".",
                    Spelling.nearest(choices[0].word(), unknown)
                            .map(near -> "Is \"" + near + "\" meant? Rename it.")
                            .orElse("Add it, or rename the one that holds it."));
        }
        return field(choices);
    }

    /** The id of each row. Without a column for it, the rows are numbered. */
    Function<Sheet.Row, String> ids(Field id, String prefix, ScenarioBuilder scenario) {
        if (id.isPresent()) {
            return id::name;
        }
        scenario.at(sheet.origin(header))
                .note("There is no column \"id\", so the rows are called " + prefix + "1, " + prefix + "2 and so on.");
        return row -> prefix + (1 + Collections.binarySearch(rows, row, Comparator.comparingInt(Sheet.Row::line)));
    }

    /** The heading of a column, or nothing, without marking it as used. */
    String heading(Column column) {
        return columns.getOrDefault(column, List.of()).stream()
                .map(header::cell)
                .findFirst()
                .orElse("");
    }

    BadInputException fault(String cause, String remedy) {
        return new BadInputException(sheet.origin(header), cause, remedy);
    }

    /** Reads each row, gathers their faults, and names the columns that no field was made for. */
    void forEach(ScenarioBuilder scenario, Consumer<Sheet.Row> reader) {
        Faults faults = new Faults();
        int width = header.cells().size();
        for (Sheet.Row row : rows) {
            faults.attempt(() -> {
                if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                    throw new BadInputException(
                            sheet.origin(row),
                            "This row has more cells than there are headings.",
                            "Put a cell that holds the delimiter in double quotes.");
                }
                scenario.at(sheet.origin(row));
                reader.accept(row);
            });
        }
        faults.throwIfAny();
        Imports.note(
                scenario.at(sheet.origin(header)),
                "These columns are left out",
                IntStream.range(0, width)
                        .filter(i -> !used.contains(i)
                                && rows.stream().anyMatch(row -> !row.cell(i).isEmpty()))
                        .mapToObj(i -> header.cell(i).isEmpty()
                                ? "column " + (i + 1)
                                : "\"" + header.cell(i) + "\"" + guess(header.cell(i)))
                        .toList());
    }

    private static String guess(String heading) {
        return Column.of(heading).isPresent() || heading.length() < 5
                ? ""
                : Spelling.nearest(Column.key(heading), Column.allWords())
                        .map(word -> " (did you mean \"" + word + "\"?)")
                        .orElse("");
    }
}
