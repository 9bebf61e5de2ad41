package org.relight.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.network.ScenarioBuilder;

/** Tells from its headings what a table holds, and has it read. */
final class Tables {
    /** So many known headings make a table. */
    static final int LEAST_RECOGNITION = 2;

    private Tables() {}

    /** How much of a sheet is understood, for choosing among ways to split it. */
    static int recognition(Sheet sheet) {
        return Math.max(Table.knownHeadings(Table.header(sheet)), TrafficTables.matrixSize(sheet));
    }

    static void read(Sheet sheet, Optional<String> role, ScenarioBuilder scenario) {
        scenario.at(new Origin(sheet.file(), 0));
        if (role.orElse("traffic").equals("traffic")
                && TrafficTables.matrixSize(sheet) > Table.knownHeadings(Table.header(sheet)) - 1
                && TrafficTables.matrixSize(sheet) >= LEAST_RECOGNITION) {
            scenario.later(ScenarioBuilder.Turn.REQUESTS, () -> TrafficTables.matrices(sheet, scenario));
            return;
        }
        Table table = new Table(sheet);
        if (Table.knownHeadings(table.header) < (role.isPresent() ? 1 : LEAST_RECOGNITION)) {
            throw new BadInputException(
                    new Origin(sheet.file(), sheet.rows().isEmpty() ? 0 : table.header.line()),
                    "This table has no row of known headings.",
                    "Start it with headings such as id, route, wavelength for lightpaths, or from, to, km for links.");
        }
        String kind = role.orElseGet(() -> kind(table));
        switch (kind) {
            case "nodes" -> NetworkTables.nodes(table, scenario);
            case "links" -> scenario.later(ScenarioBuilder.Turn.LINKS, () -> NetworkTables.links(table, scenario));
            case "demands" ->
                scenario.later(ScenarioBuilder.Turn.REQUESTS, () -> TrafficTables.demands(table, scenario));
            case "traffic" -> scenario.later(ScenarioBuilder.Turn.REQUESTS, () -> TrafficTables.list(table, scenario));
            default ->
                scenario.later(ScenarioBuilder.Turn.LIGHTPATHS, () -> new LightpathTable(table, scenario).read(kind));
        }
    }

    /** The columns decide where they can, and else a word in the name of the sheet or the file. Empty for lightpaths of either side. */
    private static String kind(Table table) {
        Set<String> words =
                Set.copyOf(List.of(table.sheet.title().toLowerCase(Locale.ROOT).split("[^a-z]+", -1)));
        if (table.hasAny(Column.ROUTE, Column.TARGET_ROUTE)) {
            return words.contains("target") == words.contains("current")
                    ? ""
                    : words.contains("target") ? "target" : "current";
        }
        if (!table.hasAny(Column.FROM, Column.TO)) {
            return table.hasAny(Column.WAVELENGTHS, Column.THZ, Column.LIGHTPATH) ? "" : "nodes";
        }
        List<String> fitting = new ArrayList<>();
        Map.of(
                        "links", List.of(Column.LINK, Column.KM, Column.FIBRES, Column.ONE_WAY, Column.RESERVED),
                        "demands",
                                List.of(
                                        Column.START,
                                        Column.END,
                                        Column.MULTIPLICITY,
                                        Column.CONTIGUOUS,
                                        Column.MAX_KM,
                                        Column.MAX_HOPS),
                        "traffic", List.of(Column.GBPS))
                .forEach((kind, signs) ->
                        fitting.addAll(table.hasAny(signs.toArray(Column[]::new)) ? List.of(kind) : List.of()));
        if (fitting.isEmpty()) {
            // A column "demand" may name each row, or say how much it wants.
            boolean amounts = table.hasAny(Column.DEMAND)
                    && table.rows.stream()
                            .allMatch(
                                    row -> table.field(Column.DEMAND).name(row).matches("[\\d.,]+"));
            fitting.addAll(
                    !table.hasAny(Column.DEMAND)
                            ? List.of("links", "demands")
                            : amounts ? List.of("demands", "traffic") : List.of("demands"));
        }
        List<String> named = fitting.size() == 1
                ? fitting
                : fitting.stream().filter(words::contains).toList();
        if (named.size() != 1) {
            throw table.fault(
                    "The columns do not tell whether this table holds " + String.join(" or ", new TreeSet<>(fitting))
                            + ".",
                    "Say which before the file's name, as in " + Collections.min(fitting) + "=" + table.sheet.file()
                            + ". Lightpaths need a column \"route\".");
        }
        return named.get(0);
    }
}
