package org.relight.formats.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.input.Spelling;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.network.Traffic;
import org.relight.formats.Faults;
import org.relight.formats.Imports;

/**
 * A graph as another tool has it, on its way into a scenario. It gives the nodes unique names, joins opposite one-way edges
 * into links, and says what it leaves out.
 */
public final class Topology {
    private static final double EARTH_KM = 6371;

    /**
     * A node.
     *
     * @param key what edges refer to it by
     * @param name what people call it; may be empty, or repeat
     * @param x its longitude, or a position in a drawing
     * @param y its latitude, likewise
     * @param labels for {@link Node#labels}
     * @param origin where it is written
     */
    public record Site(
            String key, String name, OptionalDouble x, OptionalDouble y, Map<String, String> labels, Origin origin) {}

    /**
     * An edge.
     *
     * @param link its ends are keys, and its id may be empty or repeat. Labels that end in "forward" become "backward" if it
     *     is joined to an earlier edge.
     * @param cable two opposite edges that agree in this are joined before others
     * @param origin where it is written
     */
    public record Edge(Link link, String cable, Origin origin) {}

    private record Wish(String from, String to, double amount, Origin origin) {}

    private final ScenarioBuilder scenario;
    private final Origin file;
    private final Map<String, Site> sites = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Wish> wishes = new ArrayList<>();
    private final Map<String, String> names = new HashMap<>();
    private String period;
    private String unit = "";
    private boolean geographic;
    private boolean positional;

    /** Starts an empty one. */
    public Topology(ScenarioBuilder scenario, String fileName) {
        this.scenario = scenario;
        file = new Origin(fileName, 0);
        period = Imports.stem(fileName);
    }

    /** Says that positions are degrees if they can be, so that missing lengths can be worked out. */
    public void setGeographic() {
        geographic = true;
    }

    /** Says that if it has no links, its nodes stand for those of the other inputs in their order. */
    public void setPositional() {
        positional = true;
    }

    /** Names the period and the unit of its traffic. Either may be empty. */
    public void describeTraffic(String name, String rate) {
        period = name.isEmpty() ? period : name;
        unit = rate;
    }

    /** Adds a node. */
    public void add(Site site) {
        Site first = sites.putIfAbsent(site.key, site);
        if (first != null) {
            throw new BadInputException(
                    site.origin,
                    "The node \"" + site.key + "\" is given twice (also " + first.origin.seenFrom(site.origin) + ").",
                    "Give each node an id of its own.");
        }
    }

    /** Adds an edge. */
    public void add(Edge edge) {
        edges.add(edge);
    }

    /** Adds an edge that has nothing but a length. */
    public void edge(String id, String from, String to, OptionalDouble km, boolean oneWay, Origin origin) {
        add(new Edge(new Link(id, from, to, km, 1, oneWay), "", origin));
    }

    /** Adds traffic between two keys. */
    public void demand(String from, String to, double amount, Origin origin) {
        wishes.add(new Wish(from, to, amount, origin));
    }

    /** Some formats have no direction, yet list every link once each way. Then the two are one link. */
    public void joinMirrored() {
        Map<List<String>, Integer> balance = new HashMap<>();
        for (Edge edge : edges) {
            balance.merge(List.of(edge.link.from(), edge.link.to()), 1, Integer::sum);
            balance.merge(List.of(edge.link.to(), edge.link.from()), -1, Integer::sum);
        }
        if (edges.size() > 2
                && balance.values().stream().allMatch(count -> count == 0)
                && edges.stream().noneMatch(edge -> edge.link.oneWay())) {
            scenario.at(file).note("Every link is listed in both directions, and each such pair is taken as one link.");
            edges.replaceAll(edge -> new Edge(oneWay(edge.link), edge.cable, edge.origin));
        }
    }

    /** Traffic that is listed for only one direction of each pair is meant for both. */
    public void mirrorTraffic() {
        Set<List<String>> listed =
                wishes.stream().map(wish -> List.of(wish.from, wish.to)).collect(Collectors.toSet());
        if (!wishes.isEmpty()
                && wishes.stream()
                        .noneMatch(
                                wish -> !wish.from.equals(wish.to) && listed.contains(List.of(wish.to, wish.from)))) {
            scenario.at(file)
                    .note("Its traffic is listed once for each pair of nodes, and is taken to flow both ways.");
            wishes.addAll(wishes.stream()
                    .map(wish -> new Wish(wish.to, wish.from, wish.amount, wish.origin))
                    .toList());
        }
    }

    /** Puts it into the scenario. Traffic that comes without links takes the place of any that comes with them. */
    public void commit() {
        Faults faults = new Faults();
        edges.forEach(edge ->
                faults.attempt(() -> List.of(edge.link.from(), edge.link.to()).forEach(key -> site(key, edge.origin))));
        wishes.forEach(wish ->
                faults.attempt(() -> List.of(wish.from, wish.to).forEach(key -> site(key, wish.origin))));
        faults.throwIfAny();
        if (sites.isEmpty()) {
            throw new BadInputException(file, "It has no nodes.", "Check that this is the right file.");
        }
        if (edges.isEmpty()) {
            scenario.at(file).later(ScenarioBuilder.Turn.LIGHTPATHS, this::commitWithoutLinks);
            return;
        }
        addNodes();
        addLinks();
        scenario.at(file).later(ScenarioBuilder.Turn.DEFAULTS, () -> {
            if (!wishes.isEmpty() && scenario.has(Scenario.Part.TRAFFIC)) {
                scenario.note("Its own traffic is left out, since another input has some.");
            } else {
                addTraffic();
            }
        });
    }

    private void commitWithoutLinks() {
        List<Node> known = scenario.networkSoFar().nodes();
        Set<String> ids = known.stream().map(Node::id).collect(Collectors.toSet());
        if (known.isEmpty() || wishes.isEmpty()) {
            addNodes();
        } else if (positional && !sites.values().stream().allMatch(site -> ids.contains(site.name))) {
            if (known.size() != sites.size()) {
                throw new BadInputException(
                        file,
                        "Its traffic is for " + sites.size() + " nodes, and the network has " + known.size() + ".",
                        "Give the topology that it was made for.");
            }
            sites.keySet().forEach(key -> names.put(key, known.get(names.size()).id()));
            scenario.note("Its nodes are taken to be those of the network, in their order.");
        } else {
            sites.forEach((key, site) -> names.put(key, site.name.isBlank() ? key : site.name.strip()));
        }
        if (scenario.networkSoFar().links().isEmpty()) {
            scenario.at(file)
                    .note("It has no links. To plan, name the file with the topology of its " + sites.size()
                            + " nodes as one more input.");
        }
        addTraffic();
    }

    private Site site(String key, Origin origin) {
        Site site = sites.get(key);
        if (site == null) {
            throw new BadInputException(
                    origin,
                    "There is no node \"" + key + "\".",
                    Spelling.remedy(key, sites.keySet(), "Add it, or correct the name."));
        }
        return site;
    }

    private void addNodes() {
        Network known = scenario.networkSoFar();
        Map<String, Long> uses = sites.values().stream()
                .collect(Collectors.groupingBy(site -> site.name.strip(), Collectors.counting()));
        Set<String> repeated = new LinkedHashSet<>();
        Set<String> taken = new HashSet<>(uses.keySet());
        for (Site site : sites.values()) {
            String name = site.name.strip();
            boolean unique = uses.getOrDefault(name, 0L) == 1;
            if (!unique && !name.isEmpty()) {
                repeated.add(name);
            }
            String id = unique && !name.isEmpty()
                    ? name
                    : freshId(name.isEmpty() ? site.key : name + " (" + site.key + ")", taken);
            names.put(site.key, id);
            if (known.node(id).isEmpty()) {
                scenario.at(site.origin).node(new Node(id, site.x, site.y, OptionalInt.empty(), site.labels));
            }
        }
        Imports.note(scenario.at(file), "These names repeat, and have the node's id added", repeated);
    }

    private void addLinks() {
        List<Edge> real = edges.stream()
                .filter(edge -> !edge.link.from().equals(edge.link.to()))
                .toList();
        Imports.note(
                scenario.at(file),
                "Links from a node to itself are left out, at",
                edges.stream()
                        .filter(edge -> edge.link.from().equals(edge.link.to()))
                        .map(edge -> name(edge.link.from()))
                        .toList());
        List<Edge> joined = Pairing.join(real);
        Map<String, Long> uses =
                joined.stream().collect(Collectors.groupingBy(edge -> edge.link.id(), Collectors.counting()));
        Set<String> taken = new HashSet<>(uses.keySet());
        int measured = 0;
        geographic &= sites.values().stream()
                .allMatch(site -> Math.abs(site.x.orElse(0)) <= 180 && Math.abs(site.y.orElse(0)) <= 90);
        for (Edge edge : joined) {
            Link link = edge.link;
            boolean named = !link.id().isBlank() && uses.getOrDefault(link.id(), 0L) == 1;
            String id = named ? link.id() : freshId(name(link.from()) + "-" + name(link.to()), taken);
            OptionalDouble km =
                    link.km().isPresent() ? link.km() : distance(site(link.from(), file), site(link.to(), file));
            measured += km.equals(link.km()) ? 0 : 1;
            scenario.at(edge.origin)
                    .link(new Link(
                            id,
                            name(link.from()),
                            name(link.to()),
                            km,
                            link.fibres(),
                            link.oneWay(),
                            link.reserved(),
                            link.labels()));
        }
        if (measured > 0) {
            scenario.at(file)
                    .note("The lengths of " + measured + " of its " + joined.size()
                            + " links are the distances between their ends.");
        }
    }

    /** The wanted id, with a number after it if it is taken. It is then taken too. */
    public static String freshId(String wanted, Set<String> taken) {
        String id = wanted;
        for (int number = 2; !taken.add(id); number = Math.max(number + 1, number > 8 ? taken.size() : 0)) {
            id = wanted + "#" + number;
        }
        return id;
    }

    private static Link oneWay(Link link) {
        return new Link(
                link.id(), link.from(), link.to(), link.km(), link.fibres(), true, link.reserved(), link.labels());
    }

    private String name(String key) {
        return names.getOrDefault(key, key);
    }

    private OptionalDouble distance(Site a, Site b) {
        if (!geographic || Stream.of(a, b).anyMatch(site -> site.x.isEmpty() || site.y.isEmpty())) {
            return OptionalDouble.empty();
        }
        double from = Math.toRadians(a.y.orElseThrow());
        double to = Math.toRadians(b.y.orElseThrow());
        double cosine = Math.sin(from) * Math.sin(to)
                + Math.cos(from) * Math.cos(to) * Math.cos(Math.toRadians(a.x.orElseThrow() - b.x.orElseThrow()));
        return OptionalDouble.of(Math.rint(10 * EARTH_KM * Math.acos(Math.max(-1, Math.min(1, cosine)))) / 10);
    }

    private void addTraffic() {
        if (wishes.isEmpty()) {
            return;
        }
        OptionalDouble factor = Imports.gbps(unit);
        scenario.at(file);
        if (factor.isEmpty()) {
            scenario.note("Its traffic has " + (unit.isBlank() ? "no unit" : "the unit \"" + unit + "\"")
                    + ", and is taken as Gb/s.");
        }
        Imports.note(
                scenario,
                "Traffic from a node to itself is left out, at",
                wishes.stream()
                        .filter(wish -> wish.from.equals(wish.to) && wish.amount > 0)
                        .map(wish -> name(wish.from))
                        .toList());
        Imports.traffic(
                scenario,
                new Traffic(
                        period,
                        wishes.stream()
                                .filter(wish -> !wish.from.equals(wish.to))
                                .map(wish -> new Traffic.Flow(
                                        name(wish.from), name(wish.to), Imports.scaled(wish.amount, factor.orElse(1))))
                                .toList()));
    }
}
