package org.relight.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.api.transition.Conflict;
import org.relight.api.transition.TransitionProblem;

/** Seeded cases of {@code recalibrate} and {@code transition}, with optima found by replaying every order. */
public final class Orderings {
    private static final int CASES = 120;

    private Orderings() {}

    /** Tiny recalibrations, at several values of alpha. */
    public static List<Case<RecalibrationProblem>> recalibrations() {
        return IntStream.range(0, CASES)
                .mapToObj(seed -> {
                    RecalibrationProblem problem =
                            RecalibrationProblem.of(routings(4, seed % 7, new SplittableRandom(seed)), seed % 5 / 2.0);
                    return new Case<>(
                            "seed " + seed,
                            problem,
                            List.of(least(problem, problem.steps().size(), problem::plan)));
                })
                .toList();
    }

    /** Tiny transitions whose transceivers are all named, under either objective. */
    public static List<Case<TransitionProblem>> transitions() {
        return IntStream.range(0, CASES)
                .mapToObj(seed -> {
                    TransitionProblem problem = TransitionProblem.of(
                            topologies(3 + seed % 4, 1 + seed % 4 / 3, true, new SplittableRandom(seed)),
                            seed % 3 == 0 ? TransitionProblem.MD : TransitionProblem.MDT);
                    List<String> ids = problem.conflicts(Map.of()).stream()
                            .filter(conflict -> !conflict.victims().isEmpty())
                            .map(Conflict::id)
                            .toList();
                    return ids.size() > 6
                            ? Optional.<Case<TransitionProblem>>empty()
                            : Optional.of(new Case<>(
                                    "seed " + seed,
                                    problem,
                                    List.of(least(
                                            problem,
                                            ids.size(),
                                            order -> problem.plan(
                                                    Arrays.stream(order)
                                                            .mapToObj(ids::get)
                                                            .toList(),
                                                    Map.of())))));
                })
                .flatMap(Optional::stream)
                .toList();
    }

    /** Connections on a complete network, each on a wavelength of its own. A few are only set up or only torn down. */
    public static Scenario routings(int nodes, int connections, RandomGenerator random) {
        ScenarioBuilder scenario = completeNetwork(nodes, OptionalInt.empty());
        for (int i = 1; i <= connections; i++) {
            int from = random.nextInt(nodes);
            int to = (from + random.nextInt(1, nodes)) % nodes;
            int kind = random.nextInt(10);
            if (kind != 0) {
                scenario.current(Lightpath.of("c" + i, route(from, to, nodes, random), List.of(i)));
            }
            if (kind != 1) {
                scenario.target(Lightpath.of("c" + i, route(from, to, nodes, random), List.of(i)));
            }
        }
        return scenario.build();
    }

    /** Two logical topologies on a complete network. The target may leave its transceivers open. */
    public static Scenario topologies(int nodes, int transceivers, boolean named, RandomGenerator random) {
        ScenarioBuilder scenario = completeNetwork(nodes, OptionalInt.of(transceivers));
        topology("old", nodes, transceivers, random).forEach(scenario::current);
        topology("new", nodes, transceivers, random)
                .forEach(path -> scenario.target(
                        named ? path : path.withTransceivers(OptionalInt.empty(), OptionalInt.empty())));
        return scenario.build();
    }

    private static List<Lightpath> topology(String prefix, int nodes, int transceivers, RandomGenerator random) {
        int[] sending = new int[nodes];
        int[] receiving = new int[nodes];
        Set<String> used = new HashSet<>();
        List<Lightpath> paths = new ArrayList<>();
        for (int attempt = 0; attempt < 3 * nodes * transceivers; attempt++) {
            int from = random.nextInt(nodes);
            int to = (from + random.nextInt(1, nodes)) % nodes;
            List<String> route = route(from, to, nodes, random);
            int wavelength = 1 + random.nextInt(transceivers);
            List<String> channels = IntStream.range(1, route.size())
                    .mapToObj(hop -> route.get(hop - 1) + route.get(hop) + "@" + wavelength)
                    .toList();
            if (sending[from] < transceivers && receiving[to] < transceivers && Collections.disjoint(used, channels)) {
                used.addAll(channels);
                paths.add(Lightpath.of(prefix + attempt, route, List.of(wavelength))
                        .withTransceivers(OptionalInt.of(++sending[from]), OptionalInt.of(++receiving[to])));
            }
        }
        return paths;
    }

    private static ScenarioBuilder completeNetwork(int nodes, OptionalInt transceivers) {
        ScenarioBuilder scenario =
                Scenario.builder().declare(Scenario.Part.CURRENT).declare(Scenario.Part.TARGET);
        for (int v = 0; v < nodes; v++) {
            scenario.node(new Node("N" + v, OptionalDouble.empty(), OptionalDouble.empty(), transceivers));
            for (int u = 0; u < v; u++) {
                scenario.link(Link.of("L" + u + "-" + v, "N" + u, "N" + v));
            }
        }
        return scenario;
    }

    private static List<String> route(int from, int to, int nodes, RandomGenerator random) {
        IntStream via = random.ints(random.nextInt(4), 0, nodes)
                .filter(v -> v != from && v != to)
                .distinct();
        return IntStream.concat(IntStream.concat(IntStream.of(from), via), IntStream.of(to))
                .mapToObj(v -> "N" + v)
                .toList();
    }

    /** The least value of the first objective over the plans for all orders of so many steps. */
    public static <S> double least(Problem<S> problem, int size, Function<int[], S> plan) {
        return permutations(size)
                .mapToDouble(order -> figure(problem, plan.apply(order)))
                .min()
                .orElseThrow();
    }

    /** The first objective of a plan that has to be valid. */
    public static <S> double figure(Problem<S> problem, S plan) {
        try {
            return Objects.requireNonNull(
                    problem.replay(plan).get(problem.objectives().get(0)));
        } catch (InvalidPlanException invalid) {
            throw new AssertionError(invalid.getMessage(), invalid);
        }
    }

    /** Every order of the numbers below the size. */
    public static Stream<int[]> permutations(int size) {
        if (size == 0) {
            return Stream.of(new int[0]);
        }
        return permutations(size - 1)
                .flatMap(shorter -> IntStream.range(0, size).mapToObj(at -> {
                    int[] order = Arrays.copyOf(shorter, size);
                    order[size - 1] = order[at];
                    order[at] = size - 1;
                    return order;
                }));
    }
}
