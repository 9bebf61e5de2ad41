package org.relight.api.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;

/**
 * Gathers a {@link Scenario}, from any number of files or from code. Call {@link #at} before adding an element, and
 * errors about it will name that place. Not thread-safe.
 */
public final class ScenarioBuilder {
    final List<Node> nodes = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<Lightpath> current = new ArrayList<>();
    final List<Lightpath> target = new ArrayList<>();
    final List<Demand> demands = new ArrayList<>();
    final List<Traffic> traffic = new ArrayList<>();
    final List<Dependency> dependencies = new ArrayList<>();
    final Set<Scenario.Part> given = new HashSet<>();
    final Set<String> files = new LinkedHashSet<>();
    final IdentityHashMap<Object, Origin> origins = new IdentityHashMap<>();
    OptionalInt wavelengths = OptionalInt.empty();
    OptionalDouble capacityGbps = OptionalDouble.empty();
    Optional<TimeScale> timeScale = Optional.empty();

    /** Files that are merged often each repeat the network. */
    private final Map<Object, String> fileOfNetworkElement = new HashMap<>();

    private Origin here = Origin.NONE;

    ScenarioBuilder() {}

    /** Sets the place that the next elements come from. */
    public ScenarioBuilder at(Origin origin) {
        here = origin;
        if (!origin.file().isEmpty()) {
            files.add(origin.file());
        }
        return this;
    }

    /** Sets the highest wavelength of the grid. */
    public ScenarioBuilder wavelengths(int highest) {
        checkAgrees("wavelengths", wavelengths.orElse(highest), highest);
        wavelengths = OptionalInt.of(highest);
        return this;
    }

    /** Sets what one wavelength carries. */
    public ScenarioBuilder capacityGbps(double gbps) {
        checkAgrees("capacityGbps", capacityGbps.orElse(gbps), gbps);
        capacityGbps = OptionalDouble.of(gbps);
        return this;
    }

    /** Says how the times of demands were written. All of a scenario have to be written alike. */
    public ScenarioBuilder timeScale(TimeScale scale) {
        if (timeScale.orElse(scale) != scale) {
            throw new BadInputException(
                    here,
                    "This time is " + scale + ", but an earlier one is " + timeScale.get() + ".",
                    "Write all times alike, so that they can be compared.");
        }
        timeScale = Optional.of(scale);
        return this;
    }

    /** Adds a node, unless another file gave the very same. */
    public ScenarioBuilder node(Node node) {
        return isFromAnotherFile(node) ? this : add(nodes, node);
    }

    /** Adds a link, unless another file gave the very same. */
    public ScenarioBuilder link(Link link) {
        return isFromAnotherFile(link) ? this : add(links, link);
    }

    /** Adds the nodes, the links, the grid and the capacity of a network. */
    public ScenarioBuilder network(Network network) {
        network.nodes().forEach(this::node);
        network.links().forEach(this::link);
        network.wavelengths().ifPresent(this::wavelengths);
        network.capacityGbps().ifPresent(this::capacityGbps);
        return this;
    }

    /** Adds a live lightpath. */
    public ScenarioBuilder current(Lightpath path) {
        return declare(Scenario.Part.CURRENT).add(current, path);
    }

    /** Adds a wanted lightpath. */
    public ScenarioBuilder target(Lightpath path) {
        return declare(Scenario.Part.TARGET).add(target, path);
    }

    /** Adds a demand. */
    public ScenarioBuilder demand(Demand demand) {
        return declare(Scenario.Part.DEMANDS).add(demands, demand);
    }

    /** Adds a period after those so far. */
    public ScenarioBuilder traffic(Traffic period) {
        return declare(Scenario.Part.TRAFFIC).add(traffic, period);
    }

    /** Adds a vertex of a bare dependency digraph. */
    public ScenarioBuilder dependency(Dependency vertex) {
        return declare(Scenario.Part.DEPENDENCIES).add(dependencies, vertex);
    }

    /** Records that a part was given, though it may stay empty. */
    public ScenarioBuilder declare(Scenario.Part part) {
        given.add(part);
        return this;
    }

    /**
     * Checks what was gathered, and returns it.
     *
     * @throws BadInputException with every fault found
     */
    public Scenario build() {
        Scenario scenario = new Scenario(this);
        new ScenarioCheck(scenario).run(nodes);
        return scenario;
    }

    private <T> ScenarioBuilder add(List<T> list, T element) {
        list.add(element);
        origins.put(element, here);
        return this;
    }

    private boolean isFromAnotherFile(Object element) {
        String first = fileOfNetworkElement.putIfAbsent(element, here.file());
        return first != null && !first.equals(here.file());
    }

    private void checkAgrees(String field, Number before, Number now) {
        if (!before.equals(now)) {
            throw new BadInputException(
                    here,
                    "\"" + field + "\" is " + now + " here, but " + before + " in an earlier input.",
                    "Make them agree, or give it once.");
        }
    }
}
