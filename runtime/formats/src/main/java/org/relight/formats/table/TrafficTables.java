package org.relight.formats.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.input.Spelling;
import org.relight.api.network.Demand;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.Traffic;
import org.relight.formats.Faults;
import org.relight.formats.Imports;
import org.relight.formats.Tally;
import org.relight.formats.topology.Topology;

/** Tables of demands, and of traffic as a list or as matrices. */
final class TrafficTables {
    private static final int HEADER_WITHIN = 30;

    private TrafficTables() {}

    static void demands(Table table, ScenarioBuilder scenario) {
        Field from = table.required(Column.FROM);
        Field to = table.required(Column.TO);
        Function<Sheet.Row, String> ids =
                table.ids(table.field(Column.ID, Column.DEMAND, Column.LIGHTPATH), "d", scenario);
        Field start = table.field(Column.START);
        Field end = table.field(Column.END);
        // "Wavelengths" says how many, and "wavelength" which.
        Field count = Column.key(table.heading(Column.WAVELENGTHS)).endsWith("s")
                ? table.field(Column.MULTIPLICITY, Column.WAVELENGTHS)
                : table.field(Column.MULTIPLICITY);
        Field bidirectional = table.field(Column.BIDIRECTIONAL);
        Field contiguous = table.field(Column.CONTIGUOUS);
        Field maxKm = table.field(Column.MAX_KM);
        Field maxHops = table.field(Column.MAX_HOPS);
        Times times = new Times(table.rows.stream()
                .flatMap(row -> Stream.of(start, end).flatMap(field -> field.find(row).stream())));
        scenario.declare(Scenario.Part.DEMANDS);
        table.forEach(
                scenario,
                row -> scenario.demand(new Demand(
                        ids.apply(row),
                        from.name(row),
                        to.name(row),
                        times.read(start, row, scenario).orElse(Double.NEGATIVE_INFINITY),
                        times.read(end, row, scenario).orElse(Double.POSITIVE_INFINITY),
                        count.whole(row, 1).orElse(1),
                        bidirectional.isTrue(row),
                        contiguous.isTrue(row),
                        maxKm.km(row),
                        maxHops.whole(row, 1))));
    }

    static void list(Table table, ScenarioBuilder scenario) {
        Field from = table.required(Column.FROM);
        Field to = table.required(Column.TO);
        Field gbps = table.required(Column.GBPS, Column.DEMAND);
        Field period = table.field(Column.PERIOD);
        Field bothWays = table.field(Column.BIDIRECTIONAL);
        Periods periods = new Periods(scenario, table.sheet);
        table.forEach(scenario, row -> {
            String name = period.isPresent() ? period.name(row) : table.sheet.title();
            double amount = gbps.gbps(row).orElseThrow(() -> gbps.unfit(row, "Give the traffic, or remove the row."));
            periods.add(name, from.name(row), to.name(row), amount, row);
            if (bothWays.isTrue(row)) {
                periods.add(name, to.name(row), from.name(row), amount, row);
            }
        });
        periods.finish();
    }

    /** The number of columns of a sheet's first matrix; 0 if it has none. */
    static int matrixSize(Sheet sheet) {
        return IntStream.range(0, Math.min(HEADER_WITHIN, sheet.rows().size()))
                .map(i -> columns(sheet, i))
                .filter(size -> size > 0)
                .findFirst()
                .orElse(0);
    }

    /** A matrix starts with a row of names, and the next two rows start with such names. A triangle may lack the first. */
    private static int columns(Sheet sheet, int index) {
        List<String> names = sheet.rows().get(index).cells().stream()
                .skip(1)
                .filter(cell -> !cell.isEmpty())
                .toList();
        List<String> below = sheet.rows().stream()
                .skip(index + 1L)
                .limit(2)
                .map(row -> row.cell(0))
                .distinct()
                .toList();
        boolean fits = below.size() == 2
                && names.contains(below.get(1))
                && (names.contains(below.get(0))
                        || sheet.rows().get(index).cell(0).isEmpty())
                && Set.copyOf(names).size() == names.size()
                && !names.contains(sheet.rows().get(index).cell(0));
        return fits ? names.size() : 0;
    }

    /** Each matrix of a sheet is a period, named by its corner or, if there are several, by a title above it. */
    static void matrices(Sheet sheet, ScenarioBuilder scenario) {
        List<Sheet.Row> rows = sheet.rows();
        Numbers numbers =
                new Numbers(rows.stream().flatMap(row -> row.cells().stream().skip(1)), sheet.continental());
        Periods periods = new Periods(scenario, sheet);
        Faults faults = new Faults();
        Set<String> taken = new HashSet<>();
        Tally tally = new Tally("cells");
        int first = IntStream.range(0, rows.size())
                .filter(i -> columns(sheet, i) > 0)
                .findFirst()
                .orElseThrow();
        Function<Integer, Set<String>> names = i -> rows.get(i).cells().stream()
                .skip(1)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toSet());
        List<Integer> headers = IntStream.range(first, rows.size())
                .filter(i -> names.apply(i).equals(names.apply(first)) && (i == first || columns(sheet, i) > 0))
                .boxed()
                .toList();
        for (int h = 0; h < headers.size(); h++) {
            Sheet.Row header = rows.get(headers.get(h));
            String title = headers.get(h) > 0 && isTitle(rows.get(headers.get(h) - 1))
                    ? rows.get(headers.get(h) - 1).cell(0)
                    : "";
            if (header.cell(0).matches("(?i).*\\b(km|miles|distance)\\b.*")) {
                throw new BadInputException(
                        sheet.origin(header),
                        "This is a matrix of distances.",
                        "List the links instead, with the columns from, to and km.");
            }
            double factor = Units.gbps(
                            Units.hasRate(header.cell(0)) ? header.cell(0) : Units.hasRate(title) ? title : "")
                    .orElseThrow(() -> new BadInputException(
                            sheet.origin(header), "The unit of this matrix is unknown.", "Give it in Gb/s or Mb/s."));
            String own = !title.isEmpty() ? title : header.cell(0).isEmpty() ? sheet.title() : header.cell(0);
            String period = Topology.freshId(headers.size() == 1 ? sheet.title() : own, taken);
            for (Sheet.Row row :
                    rows.subList(headers.get(h) + 1, h + 1 < headers.size() ? headers.get(h + 1) : rows.size())) {
                for (int i = 1; i < row.cells().size(); i++) {
                    Field cell = new Field(sheet, i, header.cell(i), numbers, tally);
                    faults.attempt(() -> cell.amount(row, factor)
                            .ifPresent(amount -> periods.add(period, row.cell(0), cell.heading(), amount, row)));
                }
            }
        }
        faults.throwIfAny();
        periods.finish();
    }

    private static boolean isTitle(Sheet.Row row) {
        return row.cells().stream().skip(1).allMatch(String::isEmpty);
    }

    /** Gathers flows by period. It checks their nodes at once, while their lines are known. */
    private static final class Periods {
        private final ScenarioBuilder scenario;
        private final Sheet sheet;
        private final Set<String> nodes;
        private final Map<String, List<Traffic.Flow>> flows = new LinkedHashMap<>();
        private final Set<String> looping = new LinkedHashSet<>();

        Periods(ScenarioBuilder scenario, Sheet sheet) {
            this.scenario = scenario;
            this.sheet = sheet;
            nodes = scenario.networkSoFar().nodes().stream().map(Node::id).collect(Collectors.toSet());
        }

        void add(String period, String from, String to, double gbps, Sheet.Row row) {
            List<Traffic.Flow> own = flows.computeIfAbsent(period, key -> new ArrayList<>());
            if (Stream.of(from, to).anyMatch(node -> !nodes.contains(node) && node.matches("(?i)(grand )?total|sum"))) {
                scenario.at(new Origin(sheet.file(), 0)).note("Its totals are left out.");
                return;
            }
            for (String node : List.of(from, to)) {
                if (!nodes.isEmpty() && !nodes.contains(node)) {
                    throw new BadInputException(
                            sheet.origin(row),
                            "The network has no node \"" + node + "\".",
                            Spelling.remedy(node, nodes, "Correct the name, or remove its row or column."));
                }
            }
            if (gbps > 0 && from.equals(to)) {
                looping.add(from);
            } else if (gbps > 0) {
                own.add(new Traffic.Flow(from, to, gbps));
            }
        }

        void finish() {
            Imports.note(
                    scenario.at(new Origin(sheet.file(), 0)), "Traffic from a node to itself is left out, at", looping);
            flows.forEach((period, own) -> Imports.traffic(scenario, new Traffic(period, own)));
        }
    }
}
