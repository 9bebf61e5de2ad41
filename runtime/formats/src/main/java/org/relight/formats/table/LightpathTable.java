package org.relight.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.network.FrequencyGrid;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Mobility;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Imports;

/** A table of lightpaths: the current ones, the target ones, or both. */
final class LightpathTable {
    /** The slots that a width is counted in: those of ITU-T G.694.1. Four of them make the usual channel. */
    private static final double SLOT_GHZ = 12.5;

    private static final int USUAL_SLOTS = 4;

    private final Table table;
    private final ScenarioBuilder scenario;
    private final Inference inference;
    private final RouteText routes;
    private final Function<Sheet.Row, String> ids;
    private final Field from;
    private final Field to;
    private final Field width;
    private final Field thz;
    private final Field ghz;
    private final Map<Column, Field> more = new EnumMap<>(Column.class);
    private Optional<FrequencyGrid> grid = Optional.empty();

    LightpathTable(Table table, ScenarioBuilder scenario) {
        this.table = table;
        this.scenario = scenario;
        ids = table.ids(table.field(Column.LIGHTPATH, Column.ID, Column.DEMAND), "c", scenario);
        from = table.field(Column.FROM);
        to = table.field(Column.TO);
        width = table.field(Column.MULTIPLICITY);
        // Beside a frequency, "slots" counts them. Any other column of wavelengths says more than the frequency.
        boolean byFrequency =
                table.hasAny(Column.THZ) && Set.of("", "slots").contains(Column.key(table.heading(Column.WAVELENGTHS)));
        thz = byFrequency ? table.field(Column.THZ) : table.absent();
        ghz = byFrequency ? table.field(Column.GHZ) : table.absent();
        Stream.of(
                        Column.LINK,
                        Column.FIBRES,
                        Column.BIDIRECTIONAL,
                        Column.PRIORITY,
                        Column.PINNED,
                        Column.TRANSMITTER,
                        Column.RECEIVER,
                        Column.MAX_KM,
                        Column.MAX_HOPS,
                        Column.STATE,
                        Column.FIRST_SLOT)
                .forEach(column -> more.put(column, table.field(column)));
        Network network = scenario.networkSoFar();
        inference = new Inference(scenario, network);
        Set<String> known = network.nodes().stream().map(Node::id).collect(Collectors.toCollection(HashSet::new));
        if (inference.isOn()) {
            table.rows.forEach(
                    row -> Stream.of(from, to).forEach(end -> end.find(row).ifPresent(known::add)));
        }
        routes = new RouteText(network, known, inference.isOn());
    }

    private Field field(Column column) {
        return Objects.requireNonNull(more.get(column));
    }

    /** The side is "current", "target", or empty where nothing says. */
    void read(String side) {
        boolean both = table.hasAny(Column.TARGET_ROUTE, Column.TARGET_WAVELENGTHS);
        Field route = both ? table.required(Column.ROUTE, Column.TARGET_ROUTE) : table.required(Column.ROUTE);
        boolean spectral = thz.isPresent() || field(Column.FIRST_SLOT).isPresent();
        Field wavelengths = spectral
                ? table.field(Column.WAVELENGTHS)
                : table.required(Column.WAVELENGTHS, Column.TARGET_WAVELENGTHS);
        Field newRoute = table.field(Column.TARGET_ROUTE);
        Field newWavelengths = table.field(Column.TARGET_WAVELENGTHS);
        boolean paired = both && table.hasAny(Column.ROUTE);
        String usual = both && !paired ? "target" : side;
        if (usual.isEmpty() && !paired && !field(Column.STATE).isPresent() && scenario.has(Scenario.Part.CURRENT)) {
            throw table.fault(
                    "Another input has current lightpaths already, and nothing says what these are.",
                    "Say it before the names of the files, as in current=a.csv target=b.csv.");
        }
        if (thz.isPresent()) {
            grid = Optional.of(Imports.grid(
                    scenario,
                    table.rows.stream()
                            .flatMapToDouble(row -> Arrays.stream(band(row, wavelengths)))
                            .summaryStatistics()));
        }
        scenario.declare(usual.equals("target") ? Scenario.Part.TARGET : Scenario.Part.CURRENT);
        table.forEach(scenario, row -> {
            if (paired) {
                readPair(row, route, wavelengths, newRoute, newWavelengths);
            } else {
                Imports.lightpath(
                        scenario, Optional.of(side(row, usual)), lightpath(row, route, slots(row, wavelengths), true));
            }
        });
        inference.finish(table.rows.stream()
                .anyMatch(row -> RouteText.isHyphenated(route.find(row).orElse(""))));
    }

    /** A target that leaves its route or its wavelengths empty keeps them. One that leaves both is torn down. */
    private void readPair(Sheet.Row row, Field route, Field wavelengths, Field newRoute, Field newWavelengths) {
        scenario.declare(Scenario.Part.TARGET);
        if (route.find(row).isPresent()) {
            scenario.current(lightpath(row, route, slots(row, wavelengths), true));
        }
        if (newRoute.find(row).isPresent() || newWavelengths.find(row).isPresent()) {
            scenario.target(lightpath(
                    row,
                    newRoute.find(row).isPresent() ? newRoute : route,
                    slots(row, newWavelengths.find(row).isPresent() ? newWavelengths : wavelengths),
                    newRoute.find(row)
                            .filter(text -> !text.equals(route.find(row).orElse(text)))
                            .isEmpty()));
        }
    }

    private String side(Sheet.Row row, String usual) {
        return switch (field(Column.STATE).find(row).orElse(usual).toLowerCase(Locale.ROOT)) {
            case "target", "new", "after", "planned" -> "target";
            case "", "current", "old", "before", "live", "active" -> "current";
            default ->
                throw field(Column.STATE)
                        .unfit(row, "Write current or target, or rename the column if it means something else.");
        };
    }

    private double[] band(Sheet.Row row, Field slots) {
        double centre = thz.amount(row, Column.unit(thz.heading()).equals("ghz") ? 0.001 : 1)
                .orElseThrow(() -> thz.unfit(row, "Give the centre in THz."));
        double half = ghz.amount(row, 1).orElseGet(() -> slots.whole(row, 1).orElse(USUAL_SLOTS) * SLOT_GHZ) / 2000;
        return new double[] {centre - half, centre + half};
    }

    private List<Integer> slots(Sheet.Row row, Field wavelengths) {
        if (grid.isPresent()) {
            double[] band = band(row, wavelengths);
            return Imports.slots(grid.get(), band[0], band[1], table.sheet.origin(row));
        }
        Field first = field(Column.FIRST_SLOT);
        List<Integer> listed = (first.isPresent() ? first : wavelengths).wholes(row);
        // Beside a first slot, "slots" counts them.
        Field count = first.isPresent() && !width.isPresent() ? wavelengths : width;
        int wide = count.whole(row, 1).orElse(listed.size());
        if (wide != listed.size() && (listed.size() != 1 || wide > Network.MOST_WAVELENGTHS)) {
            throw count.unfit(row, "Give the first slot and the width, or all the slots.");
        }
        return wide == listed.size()
                ? listed
                : IntStream.range(listed.get(0), listed.get(0) + wide).boxed().toList();
    }

    /** The links and the fibres of a row describe its first route. */
    private Lightpath lightpath(Sheet.Row row, Field route, List<Integer> slots, boolean withHops) {
        boolean between = Column.key(route.heading()).equals("via") && from.isPresent();
        List<String> nodes =
                new ArrayList<>(between && route.find(row).isEmpty() ? List.of() : routes.parse(route, row));
        from.find(row).filter(node -> between && !nodes.contains(node)).ifPresent(node -> nodes.add(0, node));
        to.find(row).filter(node -> between && !nodes.contains(node)).ifPresent(nodes::add);
        if (nodes.isEmpty()
                || !from.find(row).orElse(nodes.get(0)).equals(nodes.get(0))
                || !to.find(row).orElse(nodes.get(nodes.size() - 1)).equals(nodes.get(nodes.size() - 1))) {
            throw route.unfit(
                    row,
                    "It has to lead from the row's first node to its last. If it lists only those between, call it \"via\".");
        }
        List<Integer> fibres = withHops ? field(Column.FIBRES).wholes(row) : List.of();
        Lightpath path = new Lightpath(
                ids.apply(row),
                nodes,
                slots,
                withHops ? field(Column.LINK).names(row) : List.of(),
                fibres.size() == 1 ? Collections.nCopies(nodes.size() - 1, fibres.get(0)) : fibres,
                field(Column.BIDIRECTIONAL).isTrue(row),
                field(Column.PRIORITY).isTrue(row),
                field(Column.TRANSMITTER).whole(row, 0),
                field(Column.RECEIVER).whole(row, 0),
                new Mobility(
                        field(Column.PINNED).isTrue(row),
                        field(Column.MAX_KM).km(row),
                        field(Column.MAX_HOPS).whole(row, 1)));
        inference.add(path);
        return path;
    }
}
