package org.relight.api.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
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
import java.util.function.UnaryOperator;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Diagnostic;
import org.relight.api.input.Origin;

/**
 * Gathers a {@link Scenario}, from any number of files or from code. Call {@link #at} before adding an element, and
 * errors about it will name that place. Not thread-safe.
 */
public final class ScenarioBuilder {
    /** When work that needs other files is done. All files have been read before the first turn. */
    public enum Turn {
        /** The nodes are known. */
        LINKS,
        /** The links are known. */
        LIGHTPATHS,
        /** The lightpaths are known. */
        REQUESTS,
        /** All is known, and what is missing can get its default. */
        DEFAULTS
    }

    private static final int MOST_NODES = 100_000;
    private static final int MOST_LINKS = 1_000_000;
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
    Optional<FrequencyGrid> frequencies = Optional.empty();
    Optional<TimeScale> timeScale = Optional.empty();
    final Set<String> notes = new LinkedHashSet<>();

    private final Map<Turn, Deque<Runnable>> deferred = new EnumMap<>(Turn.class);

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

    /** Sets where the wavelengths lie in the spectrum. */
    public ScenarioBuilder frequencies(FrequencyGrid grid) {
        if (!(grid.startTHz() > 0 && grid.slotGHz() >= 0.001)) {
            throw new BadInputException(
                    here, "The grid has no positive start and width.", "Give them in THz and GHz, like 191.3 and 50.");
        }
        checkAgrees("startTHz", frequencies.orElse(grid).startTHz(), grid.startTHz());
        checkAgrees("slotGHz", frequencies.orElse(grid).slotGHz(), grid.slotGHz());
        frequencies = Optional.of(grid);
        return this;
    }

    /** Tells the user of something here that is left out or assumed. */
    public ScenarioBuilder note(String text) {
        notes.add(here.file().isEmpty() ? text : here + ": " + text);
        return this;
    }

    /** Puts work off until {@link #build}, so that the order of the files does not matter. It starts at the present place. */
    public ScenarioBuilder later(Turn turn, Runnable work) {
        Origin origin = here;
        deferred.computeIfAbsent(turn, key -> new ArrayDeque<>()).add(() -> {
            at(origin);
            work.run();
        });
        return this;
    }

    /** The network as far as it is known, unchecked. */
    public Network networkSoFar() {
        return new Network(this);
    }

    /** The current lightpaths so far. */
    public List<Lightpath> currentSoFar() {
        return List.copyOf(current);
    }

    /** Whether a part has been given so far. */
    public boolean has(Scenario.Part part) {
        return given.contains(part);
    }

    /** Replaces each link by what a function makes of it. */
    public ScenarioBuilder updateLinks(UnaryOperator<Link> change) {
        links.replaceAll(link -> {
            Link changed = change.apply(link);
            origins.put(changed, origins.getOrDefault(link, here));
            return changed;
        });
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
        checkRoom(nodes, MOST_NODES, "nodes");
        return isFromAnotherFile(node) ? this : add(nodes, node);
    }

    /** Adds a link, unless another file gave the very same. */
    public ScenarioBuilder link(Link link) {
        checkRoom(links, MOST_LINKS, "links");
        return isFromAnotherFile(link) ? this : add(links, link);
    }

    /** Adds the nodes, the links, the grid and the capacity of a network. */
    public ScenarioBuilder network(Network network) {
        network.nodes().forEach(this::node);
        network.links().forEach(this::link);
        network.wavelengths().ifPresent(this::wavelengths);
        network.capacityGbps().ifPresent(this::capacityGbps);
        network.frequencies().ifPresent(this::frequencies);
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
        for (Turn turn : Turn.values()) {
            List<Diagnostic> faults = new ArrayList<>();
            while (deferred.containsKey(turn) && !deferred.get(turn).isEmpty()) {
                try {
                    deferred.get(turn).remove().run();
                } catch (BadInputException fault) {
                    faults.addAll(fault.diagnostics());
                }
            }
            BadInputException.throwIfAny(faults);
        }
        Scenario scenario = new Scenario(this);
        new ScenarioCheck(scenario).run(nodes);
        return scenario;
    }

    private <T> ScenarioBuilder add(List<T> list, T element) {
        list.add(element);
        origins.put(element, here);
        return this;
    }

    private void checkRoom(List<?> list, int most, String kind) {
        if (list.size() == most) {
            throw new BadInputException(
                    new Origin(here.file(), 0),
                    "The network has more than " + most + " " + kind + ".",
                    "Give the part that is to be planned.");
        }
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
