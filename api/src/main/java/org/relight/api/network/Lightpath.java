package org.relight.api.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/**
 * A connection on a route, with the same wavelengths on every hop.
 *
 * @param id unique within its configuration
 * @param route the nodes, from first to last
 * @param wavelengths counted from 1; slots on a flexible grid
 * @param links one link id a hop, or empty where the route leaves no choice
 * @param fibres one fibre number a hop, or empty for the first fibre throughout
 * @param bidirectional whether it holds its wavelengths in both directions
 * @param priority whether it may never be interrupted
 * @param transmitter the number of the transmitter that it holds at its first node
 * @param receiver the number of the receiver that it holds at its last node
 * @param mobility where a planner may put it
 */
public record Lightpath(
        String id,
        List<String> route,
        List<Integer> wavelengths,
        List<String> links,
        List<Integer> fibres,
        boolean bidirectional,
        boolean priority,
        OptionalInt transmitter,
        OptionalInt receiver,
        Mobility mobility) {
    /** Copies the lists. */
    public Lightpath {
        route = List.copyOf(route);
        wavelengths = List.copyOf(wavelengths);
        links = List.copyOf(links);
        fibres = List.copyOf(fibres);
    }

    /** A one-way lightpath with nothing else specified. */
    public static Lightpath of(String id, List<String> route, List<Integer> wavelengths) {
        return new Lightpath(
                id,
                route,
                wavelengths,
                List.of(),
                List.of(),
                false,
                false,
                OptionalInt.empty(),
                OptionalInt.empty(),
                Mobility.FREE);
    }

    /** Its first node. */
    public String from() {
        return route.get(0);
    }

    /** Its last node. */
    public String to() {
        return route.get(route.size() - 1);
    }

    /** Whether its wavelengths are adjacent. */
    public boolean isContiguous() {
        return Collections.max(wavelengths) - Collections.min(wavelengths) + 1 == wavelengths.size();
    }

    /** The transmitter and the receiver that it names. */
    public List<Resource> transceivers() {
        List<Resource> named = new ArrayList<>(0);
        transmitter.ifPresent(number -> named.add(new Resource.Transmitter(from(), number)));
        receiver.ifPresent(number -> named.add(new Resource.Receiver(to(), number)));
        return named;
    }

    /** Where it is. */
    public Placement placement() {
        return new Placement(route, wavelengths, links, fibres);
    }

    /** This lightpath somewhere else, on the same transceivers. */
    public Lightpath at(Placement place) {
        return new Lightpath(
                id,
                place.route(),
                place.wavelengths(),
                place.links(),
                place.fibres(),
                bidirectional,
                priority,
                transmitter,
                receiver,
                mobility);
    }

    /** This lightpath under another id. */
    public Lightpath withId(String id) {
        return new Lightpath(
                id, route, wavelengths, links, fibres, bidirectional, priority, transmitter, receiver, mobility);
    }

    /** This lightpath on the given links and fibres. */
    public Lightpath withHops(List<String> links, List<Integer> fibres) {
        return at(new Placement(route, wavelengths, links, fibres));
    }

    /** This lightpath, in both directions or in one. */
    public Lightpath withBidirectional(boolean bidirectional) {
        return new Lightpath(
                id, route, wavelengths, links, fibres, bidirectional, priority, transmitter, receiver, mobility);
    }

    /** This lightpath, with or without priority. */
    public Lightpath withPriority(boolean priority) {
        return new Lightpath(
                id, route, wavelengths, links, fibres, bidirectional, priority, transmitter, receiver, mobility);
    }

    /** This lightpath on the given transceivers. */
    public Lightpath withTransceivers(OptionalInt transmitter, OptionalInt receiver) {
        return new Lightpath(
                id, route, wavelengths, links, fibres, bidirectional, priority, transmitter, receiver, mobility);
    }

    /** This lightpath with other limits on where it may be put. */
    public Lightpath withMobility(Mobility mobility) {
        return new Lightpath(
                id, route, wavelengths, links, fibres, bidirectional, priority, transmitter, receiver, mobility);
    }
}
