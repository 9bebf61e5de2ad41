package org.relight.api.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Diagnostic;
import org.relight.api.input.Origin;

/**
 * Everything that the user's input says. Each problem reads the parts that it needs; a part that was not given is
 * empty. Ids are unique, names resolve and routes fit the network. Whether lightpaths may share a wavelength depends
 * on the problem, which asks {@link #holders} if they may not.
 */
public final class Scenario {
    /** The parts that input can give. */
    public enum Part {
        CURRENT,
        TARGET,
        DEMANDS,
        TRAFFIC,
        DEPENDENCIES
    }

    private final Network network;
    private final List<Lightpath> current;
    private final List<Lightpath> target;
    private final List<Demand> demands;
    private final List<Traffic> traffic;
    private final List<Dependency> dependencies;
    private final TimeScale timeScale;
    private final Set<Part> given;
    private final IdentityHashMap<Object, Origin> origins;
    private final Origin origin;
    private final List<String> notes;

    Scenario(ScenarioBuilder parts) {
        network = new Network(parts);
        notes = List.copyOf(parts.notes);
        current = List.copyOf(parts.current);
        target = List.copyOf(parts.target);
        demands = List.copyOf(parts.demands);
        traffic = List.copyOf(parts.traffic);
        dependencies = List.copyOf(parts.dependencies);
        timeScale = parts.timeScale.orElse(TimeScale.NUMBER);
        given = Set.copyOf(parts.given);
        origins = new IdentityHashMap<>(parts.origins);
        origin = new Origin(String.join(", ", parts.files), 0);
    }

    /** A builder that holds all of this scenario but the given parts, with the places that they came from. */
    public ScenarioBuilder toBuilder(Part... without) {
        ScenarioBuilder copy = builder().at(origin);
        network.wavelengths().ifPresent(copy::wavelengths);
        network.capacityGbps().ifPresent(copy::capacityGbps);
        copy.frequencies = network.frequencies();
        copy.nodes.addAll(network.nodes());
        copy.links.addAll(network.links());
        copy.origins.putAll(origins);
        copy.given.addAll(given);
        copy.given.removeAll(List.of(without));
        copy.current.addAll(copy.given.contains(Part.CURRENT) ? current : List.of());
        copy.target.addAll(copy.given.contains(Part.TARGET) ? target : List.of());
        copy.traffic.addAll(copy.given.contains(Part.TRAFFIC) ? traffic : List.of());
        copy.dependencies.addAll(copy.given.contains(Part.DEPENDENCIES) ? dependencies : List.of());
        if (copy.given.contains(Part.DEMANDS)) {
            copy.timeScale(timeScale).demands.addAll(demands);
        }
        return copy;
    }

    /** This scenario with another capacity of a wavelength. */
    public Scenario withCapacityGbps(double gbps) {
        ScenarioBuilder copy = toBuilder();
        copy.capacityGbps = OptionalDouble.of(gbps);
        return new Scenario(copy);
    }

    /**
     * This scenario on a grid with another highest wavelength.
     *
     * @throws BadInputException if a lightpath lies beyond it
     */
    public Scenario withWavelengths(int highest) {
        ScenarioBuilder copy = toBuilder();
        copy.wavelengths = OptionalInt.of(highest);
        return copy.build();
    }

    /** Starts an empty scenario. */
    public static ScenarioBuilder builder() {
        return new ScenarioBuilder();
    }

    /** The physical network. */
    public Network network() {
        return network;
    }

    /** The lightpaths that are live now. */
    public List<Lightpath> current() {
        return current;
    }

    /** The lightpaths that are wanted. */
    public List<Lightpath> target() {
        return target;
    }

    /** Requests that have no route yet. */
    public List<Demand> demands() {
        return demands;
    }

    /** What the times of the demands count. */
    public TimeScale timeScale() {
        return timeScale;
    }

    /** One traffic matrix a period. */
    public List<Traffic> traffic() {
        return traffic;
    }

    /** A dependency digraph that stands in for a network with two routings. */
    public List<Dependency> dependencies() {
        return dependencies;
    }

    /** Whether the part was given, even as an empty list. An empty target asks to tear everything down. */
    public boolean has(Part part) {
        return given.contains(part);
    }

    /**
     * Checks that both {@code current} and {@code target} were given.
     *
     * @param user what needs them, as the subject of a sentence
     */
    public void requireRoutings(String user) {
        if (!has(Part.CURRENT) || !has(Part.TARGET)) {
            throw new BadInputException(
                    origin,
                    "There are no \"" + (has(Part.CURRENT) ? "target" : "current") + "\" lightpaths.",
                    user + " needs \"current\" and \"target\", in one file or in several.");
        }
    }

    /** Checks that a planner can choose new places for the lightpaths: that every reach in km can be told. */
    public void requireMovable() {
        Optional<Link> unmeasured =
                network.links().stream().filter(link -> link.km().isEmpty()).findFirst();
        for (Lightpath path : Stream.concat(current.stream(), target.stream()).toList()) {
            if (path.mobility().maxKm().isPresent() && unmeasured.isPresent()) {
                throw new BadInputException(
                        originOf(unmeasured.get()),
                        "Link " + unmeasured.get().id() + " has no \"km\", but " + path.id() + " has a reach in km.",
                        "Give every link its length, or limit the reach by \"maxHops\".");
            }
        }
    }

    /** What the readers left out or assumed, each with its place. */
    public List<String> notes() {
        return notes;
    }

    /** The files that the scenario came from. */
    public Origin origin() {
        return origin;
    }

    /** Where a node, link, lightpath or other element of this scenario was written. */
    public Origin originOf(Object element) {
        return origins.getOrDefault(element, origin);
    }

    /**
     * Who holds each resource when the given lightpaths are all live.
     *
     * @throws BadInputException if two of them share one
     */
    public Map<Resource, Lightpath> holders(List<Lightpath> paths) {
        Map<Resource, Lightpath> held = new HashMap<>();
        List<Diagnostic> clashes = new ArrayList<>();
        for (Lightpath path : paths) {
            boolean reported = false;
            for (Resource resource : network.resources(path)) {
                Lightpath other = held.putIfAbsent(resource, path);
                if (other != null && !reported) {
                    clashes.add(clash(path, other, resource));
                    reported = true;
                }
            }
        }
        BadInputException.throwIfAny(clashes);
        return held;
    }

    private Diagnostic clash(Lightpath path, Lightpath other, Resource resource) {
        Origin here = originOf(path);
        return new Diagnostic(
                here,
                path.id() + " uses " + resource + ", and so does " + other.id() + " ("
                        + originOf(other).seenFrom(here) + ").",
                resource instanceof Resource.Channel
                        ? "Two lightpaths cannot share a wavelength on one fibre. If this link has a second fibre,"
                                + " set its \"fibres\" to 2 and name the fibre of each hop in the lightpath's \"fibres\"."
                        : "Two lightpaths cannot share a transceiver. Give one of them another number.");
    }
}
