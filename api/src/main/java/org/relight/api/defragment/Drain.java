package org.relight.api.defragment;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Spelling;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;

/** Links and nodes that are to be cleared for maintenance. Draining a node drains all its links. */
public final class Drain {
    private final Network network;
    private final Set<String> links = new LinkedHashSet<>();
    private final Set<String> nodes = new HashSet<>();

    private Drain(Network network) {
        this.network = network;
    }

    /** An id that a link and a node both have needs {@code link:} or {@code node:} before it. */
    static Drain of(Network network, List<String> ids) {
        Drain drain = new Drain(network);
        for (String id : ids) {
            Optional<Link> link = network.link(id).or(() -> network.link(without("link:", id)));
            Optional<Node> node = network.node(id).or(() -> network.node(without("node:", id)));
            if (link.isPresent() && node.isPresent()) {
                throw new BadInputException(
                        "Both a link and a node are called \"" + id + "\".",
                        "Write link:" + id + " or node:" + id + ".");
            }
            if (link.isEmpty() && node.isEmpty()) {
                List<String> known = Stream.concat(
                                network.links().stream().map(Link::id),
                                network.nodes().stream().map(Node::id))
                        .toList();
                throw new BadInputException(
                        "There is no link or node \"" + id + "\" to drain.",
                        between(network, id)
                                .map(found -> "Did you mean \"" + found.id() + "\"?")
                                .orElseGet(() -> Spelling.remedy(id, known, "Give the id of one.")));
            }
            link.ifPresent(found -> drain.links.add(found.id()));
            node.ifPresent(found -> drain.nodes.add(found.id()));
        }
        network.links().stream()
                .filter(link -> drain.nodes.contains(link.from()) || drain.nodes.contains(link.to()))
                .forEach(link -> drain.links.add(link.id()));
        return drain;
    }

    /** People name a link by its ends, in either order. */
    private static Optional<Link> between(Network network, String ends) {
        return network.links().stream()
                .filter(link ->
                        ends.equals(link.from() + "-" + link.to()) || ends.equals(link.to() + "-" + link.from()))
                .findFirst();
    }

    private static String without(String prefix, String id) {
        return id.startsWith(prefix) ? id.substring(prefix.length()) : id;
    }

    /** Whether nothing is drained. */
    public boolean isEmpty() {
        return links.isEmpty() && nodes.isEmpty();
    }

    /** The ids of the links that have to be dark. */
    public Set<String> links() {
        return Collections.unmodifiableSet(links);
    }

    /** Whether a lightpath runs over any of them. */
    public boolean isUsedBy(Lightpath path) {
        return !links.isEmpty() && network.fibres(path).stream().anyMatch(fibre -> links.contains(fibre.link()));
    }

    /** Whether a lightpath starts or ends at a drained node. */
    public boolean isEndOf(Lightpath path) {
        return nodes.contains(path.from()) || nodes.contains(path.to());
    }

    /** Why a lightpath could not leave even if the network were empty. */
    public Optional<String> obstacle(Lightpath path) {
        if (isEndOf(path)) {
            return Optional.of("it ends at " + (nodes.contains(path.from()) ? path.from() : path.to()));
        }
        return path.mobility().pinned() ? Optional.of("it is pinned") : obstacle(Demand.of(path));
    }

    /** Why a demand could not be carried around them even if the network were empty. */
    public Optional<String> obstacle(Demand demand) {
        ScenarioBuilder rest = Scenario.builder().demand(demand);
        network.wavelengths().ifPresent(rest::wavelengths);
        network.nodes().forEach(rest::node);
        network.links().stream().filter(link -> !links.contains(link.id())).forEach(rest::link);
        return AssignmentProblem.of(rest.build())
                .obstacle(demand)
                .map(why -> isEmpty() ? why : "without the drained links, " + why);
    }
}
