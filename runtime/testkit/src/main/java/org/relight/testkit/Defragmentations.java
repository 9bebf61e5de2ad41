package org.relight.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Mobility;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.Placement;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;

/** Seeded instances of {@code defragment}. */
public final class Defragmentations {
    private static final List<Case<DefragmentationProblem>> CASES =
            IntStream.range(0, 150).mapToObj(Defragmentations::tiny).toList();

    private Defragmentations() {}

    /** Tiny cases of compacting, draining and admitting, with their optima by brute force. Some have no complete plan. */
    public static List<Case<DefragmentationProblem>> cases() {
        return CASES;
    }

    private static Case<DefragmentationProblem> tiny(int seed) {
        RandomGenerator random = new SplittableRandom(seed);
        ScenarioBuilder scenario = ring(4, 4, random.nextInt(4) == 0);
        fill(scenario.build().network(), 5, random).forEach(scenario::current);
        scenario.demand(Demand.of(anywhere("new", scenario.build().network(), random)));
        DefragmentationProblem problem = DefragmentationProblem.of(
                        scenario.declare(Scenario.Part.CURRENT).build())
                .within(random.nextInt(3) == 0 ? random.nextInt(4) : Integer.MAX_VALUE, 0);
        problem = seed % 3 == 0
                ? problem
                : seed % 3 == 1 ? problem.admitting() : problem.draining(List.of(random.nextInt(4) == 0 ? "N0" : "L1"));
        return new Case<>("defragment seed " + seed, problem, optimum(problem));
    }

    /** A ring without lightpaths, perhaps with wavelength 2 reserved on one link. */
    public static ScenarioBuilder ring(int nodes, int wavelengths, boolean reserving) {
        ScenarioBuilder scenario = Scenario.builder().wavelengths(wavelengths);
        for (int v = 0; v < nodes; v++) {
            scenario.node(Node.of("N" + v));
            scenario.link(new Link(
                    "L" + v,
                    "N" + v,
                    "N" + (v + 1) % nodes,
                    OptionalDouble.of(100),
                    1,
                    false,
                    reserving && v == 0 ? List.of(2) : List.of()));
        }
        return scenario;
    }

    /** Up to so many random lightpaths on such a ring that do not clash, of all kinds. */
    public static List<Lightpath> fill(Network ring, int count, RandomGenerator random) {
        List<Lightpath> paths = new ArrayList<>();
        for (int tries = 0; tries < 4 * count && paths.size() < count; tries++) {
            Lightpath path = anywhere("c" + paths.size(), ring, random);
            if (fits(ring, paths, path)) {
                paths.add(path);
            }
        }
        return paths;
    }

    private static Lightpath anywhere(String id, Network ring, RandomGenerator random) {
        int size = ring.nodes().size();
        int from = random.nextInt(size);
        int width = random.nextInt(4) == 0 ? 2 : 1;
        int first = 1 + random.nextInt(ring.wavelengths().orElseThrow() - width + 1);
        return Lightpath.of(
                        id,
                        arc(size, from, random.nextBoolean() ? 1 : -1, random.nextInt(1, size)),
                        IntStream.range(first, first + width).boxed().toList())
                .withBidirectional(random.nextInt(4) > 0)
                .withPriority(random.nextInt(4) == 0)
                .withMobility(new Mobility(
                        random.nextInt(10) == 0,
                        random.nextInt(10) == 0 ? OptionalDouble.of(200) : OptionalDouble.empty(),
                        random.nextInt(10) == 0 ? OptionalInt.of(2) : OptionalInt.empty()));
    }

    private static List<String> arc(int size, int from, int direction, int hops) {
        return IntStream.rangeClosed(0, hops)
                .mapToObj(i -> "N" + Math.floorMod(from + direction * i, size))
                .toList();
    }

    /** Every place on such a ring that a planner may give a lightpath. */
    public static List<Lightpath> places(Network ring, Lightpath path) {
        int size = ring.nodes().size();
        int from = Integer.parseInt(path.from().substring(1));
        int clockwise = Math.floorMod(Integer.parseInt(path.to().substring(1)) - from, size);
        List<Lightpath> places = new ArrayList<>();
        for (List<String> route : List.of(arc(size, from, 1, clockwise), arc(size, from, -1, size - clockwise))) {
            for (int first = 1;
                    first + path.wavelengths().size() - 1 <= ring.wavelengths().orElseThrow();
                    first++) {
                places.add(path.at(new Placement(
                        route,
                        IntStream.range(first, first + path.wavelengths().size())
                                .boxed()
                                .toList(),
                        List.of(),
                        List.of())));
            }
        }
        places.removeIf(place -> place.route().size() - 1
                        > path.mobility().maxHops().orElse(size)
                || 100.0 * (place.route().size() - 1) > path.mobility().maxKm().orElse(Double.MAX_VALUE)
                || ring.fibres(place).stream()
                        .anyMatch(fibre -> !Collections.disjoint(
                                ring.link(fibre.link()).orElseThrow().reserved(), place.wavelengths())));
        return places;
    }

    /** Whether a lightpath clashes with none of the others but for its own old self. */
    public static boolean fits(Network network, List<Lightpath> others, Lightpath path) {
        return others.stream()
                .allMatch(other -> other.id().equals(path.id())
                        || Collections.disjoint(other.wavelengths(), path.wavelengths())
                        || Collections.disjoint(network.fibres(other), network.fibres(path)));
    }

    /** Breadth-first search over all states that moves can reach. */
    private static List<Double> optimum(DefragmentationProblem problem) {
        Network ring = problem.scenario().network();
        List<List<Lightpath>> options = problem.scenario().current().stream()
                .map(path -> places(ring, path).stream()
                        .filter(place ->
                                !path.mobility().pinned() && !problem.drain().isUsedBy(place))
                        .toList())
                .toList();
        Set<List<Lightpath>> seen = new HashSet<>(Set.of(problem.scenario().current()));
        List<List<Lightpath>> level = List.copyOf(seen);
        List<Double> best = List.of();
        for (int moves = 0; !level.isEmpty() && moves <= problem.maxMoves(); moves++) {
            List<List<Lightpath>> next = new ArrayList<>();
            for (List<Lightpath> state : level) {
                double height = state.stream()
                        .mapToInt(path -> Collections.max(path.wavelengths()))
                        .max()
                        .orElse(0);
                if (problem.isCompacting() && (best.isEmpty() || height < best.get(0))) {
                    best = List.of(height, (double) moves);
                } else if (!problem.isCompacting() && isServed(problem, state)) {
                    return List.of((double) moves);
                }
                for (int c = 0; c < state.size(); c++) {
                    for (Lightpath place : options.get(c)) {
                        List<Lightpath> moved = new ArrayList<>(state);
                        moved.set(c, place);
                        if (fits(ring, state, place) && seen.add(moved)) {
                            next.add(moved);
                        }
                    }
                }
            }
            level = next;
        }
        return best;
    }

    private static boolean isServed(DefragmentationProblem problem, List<Lightpath> state) {
        Network ring = problem.scenario().network();
        return state.stream()
                        .allMatch(path -> !problem.drain().isUsedBy(path)
                                || problem.drain().isEndOf(path))
                && problem.demands().stream()
                        .allMatch(demand -> places(
                                        ring,
                                        Lightpath.of(
                                                        demand.id(),
                                                        List.of(demand.from(), demand.to()),
                                                        IntStream.rangeClosed(1, demand.multiplicity())
                                                                .boxed()
                                                                .toList())
                                                .withBidirectional(demand.bidirectional())
                                                .withMobility(new Mobility(false, demand.maxKm(), demand.maxHops())))
                                .stream()
                                .anyMatch(place -> fits(ring, state, place)));
    }
}
