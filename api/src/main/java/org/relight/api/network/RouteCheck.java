package org.relight.api.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;

/** Lays one lightpath on a network, and says what does not fit. */
final class RouteCheck {
    private final Network network;
    private final Lightpath path;
    private final Origin origin;

    RouteCheck(Network network, Lightpath path, Origin origin) {
        this.network = network;
        this.path = path;
        this.origin = origin;
    }

    List<Fibre> fibres() {
        checkRoute();
        checkWavelengths();
        List<String> route = path.route();
        checkTransceiver("transmitter", path.transmitter(), route.get(0));
        checkTransceiver("receiver", path.receiver(), route.get(route.size() - 1));
        List<Fibre> lit = new ArrayList<>();
        for (int hop = 0; hop + 1 < route.size(); hop++) {
            Link link = link(hop);
            int fibre = path.fibres().isEmpty() ? 1 : path.fibres().get(hop);
            if (fibre < 1 || fibre > link.fibres()) {
                throw fault(
                        "uses fibre " + fibre + " of link " + link.id() + ", which has " + link.fibres() + ".",
                        "Fibres count from 1. If the link has more, raise its \"fibres\".");
            }
            lit.add(new Fibre(link.id(), route.get(hop), route.get(hop + 1), fibre));
            if (path.bidirectional()) {
                if (link.oneWay()) {
                    throw fault(
                            "is bidirectional, but link " + link.id() + " is one-way.",
                            "Give each direction as a lightpath of its own, or make the link two-way.");
                }
                lit.add(new Fibre(link.id(), route.get(hop + 1), route.get(hop), fibre));
            }
        }
        return lit;
    }

    private void checkRoute() {
        if (path.route().size() < 2) {
            throw fault("has a route of fewer than two nodes.", "List every node from its first to its last.");
        }
        Set<String> seen = new HashSet<>();
        for (String node : path.route()) {
            network.requireNode(node, path.id(), origin);
            if (!seen.add(node)) {
                throw fault("passes " + node + " twice.", "Take the loop out of its route.");
            }
        }
        checkOneAHop("links", path.links().size());
        checkOneAHop("fibres", path.fibres().size());
    }

    private void checkOneAHop(String field, int given) {
        int hops = path.route().size() - 1;
        if (given != 0 && given != hops) {
            throw fault("has " + hops + " hops but " + given + " \"" + field + "\".", "Give one for each hop.");
        }
    }

    private void checkWavelengths() {
        if (path.wavelengths().isEmpty()) {
            throw fault("has no wavelength.", "Give at least one in \"wavelengths\".");
        }
        int highest = network.wavelengths().orElse(Integer.MAX_VALUE);
        Set<Integer> seen = new HashSet<>();
        for (int wavelength : path.wavelengths()) {
            if (wavelength < 1) {
                throw fault("uses wavelength " + wavelength + ".", "Wavelengths count from 1.");
            }
            if (wavelength > Network.MOST_WAVELENGTHS) {
                throw fault(
                        "uses wavelength " + wavelength + ".",
                        "Number the wavelengths or slots from 1 to at most " + Network.MOST_WAVELENGTHS + ".");
            }
            if (wavelength > highest) {
                throw fault(
                        "uses wavelength " + wavelength + ", but the grid ends at " + highest + ".",
                        "Correct the wavelength, or raise the network's \"wavelengths\".");
            }
            if (!seen.add(wavelength)) {
                throw fault("lists wavelength " + wavelength + " twice.", "List each wavelength once.");
            }
        }
    }

    private void checkTransceiver(String kind, OptionalInt number, String node) {
        if (number.isEmpty()) {
            return;
        }
        int count = network.requireNode(node, path.id(), origin).transceivers().orElse(Integer.MAX_VALUE);
        if (number.getAsInt() > count) {
            throw fault(
                    "uses " + kind + " " + number.getAsInt() + " at " + node + ", which has " + count + ".",
                    "Correct the number, or raise the node's \"transceivers\".");
        }
    }

    private Link link(int hop) {
        String from = path.route().get(hop);
        String to = path.route().get(hop + 1);
        List<Link> choices = network.linksBetween(from, to);
        if (choices.isEmpty()) {
            throw fault(
                    "goes from " + from + " to " + to + ", but no link does.",
                    network.linksBetween(to, from).isEmpty()
                            ? "Add the nodes that it passes in between, or add the link."
                            : "The link between them is one-way, from " + to
                                    + ". Reroute it, or make the link two-way.");
        }
        if (path.links().isEmpty()) {
            if (choices.size() > 1) {
                throw fault(
                        "goes from " + from + " to " + to + ", where links run in parallel: " + ids(choices) + ".",
                        "Name the link of each hop in its \"links\".");
            }
            return choices.get(0);
        }
        String named = path.links().get(hop);
        for (Link link : choices) {
            if (link.id().equals(named)) {
                return link;
            }
        }
        throw fault(
                "names link " + named + ", which does not run from " + from + " to " + to + ".",
                "For that hop, choose from " + ids(choices) + ".");
    }

    private static String ids(List<Link> links) {
        return links.stream().map(Link::id).collect(Collectors.joining(", "));
    }

    private BadInputException fault(String cause, String remedy) {
        return new BadInputException(origin, path.id() + " " + cause, remedy);
    }
}
