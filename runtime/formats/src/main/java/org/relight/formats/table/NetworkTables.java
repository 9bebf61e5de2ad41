package org.relight.formats.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.ScenarioBuilder;
import org.relight.formats.Imports;
import org.relight.formats.topology.Topology;

/** Tables of nodes and of links. */
final class NetworkTables {
    private NetworkTables() {}

    static void nodes(Table table, ScenarioBuilder scenario) {
        Field id = table.required(Column.NODE, Column.ID);
        Field lon = table.field(Column.LON);
        Field lat = table.field(Column.LAT);
        Field transceivers = table.field(Column.TRANSCEIVERS);
        table.forEach(
                scenario,
                row -> scenario.node(
                        new Node(id.name(row), lon.number(row), lat.number(row), transceivers.whole(row, 0))));
    }

    /** Without a table of nodes, the ends of the links are the nodes. */
    static void links(Table table, ScenarioBuilder scenario) {
        Field from = table.required(Column.FROM);
        Field to = table.required(Column.TO);
        Field id = table.field(Column.LINK, Column.ID);
        Field km = table.field(Column.KM);
        Field fibres = table.field(Column.FIBRES);
        Field oneWay = table.field(Column.ONE_WAY, Column.BIDIRECTIONAL);
        boolean inverted = oneWay.isPresent() && !table.hasAny(Column.ONE_WAY);
        Field reserved = table.field(Column.RESERVED);
        Network known = scenario.networkSoFar();
        Set<String> nodes = known.links().stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .collect(Collectors.toCollection(HashSet::new));
        boolean open =
                known.nodes().stream().allMatch(node -> nodes.contains(node.id()) && node.equals(Node.of(node.id())));
        Set<String> ids = known.links().stream().map(Link::id).collect(Collectors.toCollection(HashSet::new));
        Set<List<String>> pairs = new HashSet<>();
        List<String> doubled = new ArrayList<>();
        table.forEach(scenario, row -> {
            Link link = new Link(
                    id.isPresent() ? id.name(row) : Topology.freshId(from.name(row) + "-" + to.name(row), ids),
                    from.name(row),
                    to.name(row),
                    km.km(row),
                    fibres.whole(row, 1).orElse(1),
                    oneWay.find(row).isPresent() && oneWay.isTrue(row) != inverted,
                    reserved.find(row).equals(Optional.of("0")) ? List.of() : reserved.wholes(row));
            Stream.of(link.from(), link.to())
                    .filter(node -> open && nodes.add(node))
                    .forEach(node -> scenario.node(Node.of(node)));
            if (!link.oneWay()
                    && pairs.add(List.of(link.from(), link.to()))
                    && pairs.contains(List.of(link.to(), link.from()))) {
                doubled.add(link.id());
            }
            scenario.link(link);
        });
        Imports.note(
                scenario,
                "Each row is a link in both directions, unless a column \"one way\" says otherwise. So these run beside an earlier one",
                doubled);
    }
}
