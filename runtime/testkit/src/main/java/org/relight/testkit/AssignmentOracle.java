package org.relight.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.Resource;
import org.relight.api.problem.InvalidPlanException;

/** Solves a tiny assignment by trying every lightpath for every demand. It takes the rules from the replay alone. */
public final class AssignmentOracle {
    private final AssignmentProblem problem;
    private final Network network;
    private final List<Demand> demands;

    /** A lightpath that is valid alone, with what it holds. */
    private record Choice(Demand demand, Set<Resource> held) {
        boolean clashesWith(Choice other) {
            return demand.start() < other.demand.end()
                    && other.demand.start() < demand.end()
                    && !Collections.disjoint(held, other.held);
        }
    }

    /** Prepares to solve a problem of up to ten wavelengths in all. */
    public AssignmentOracle(AssignmentProblem problem) {
        this.problem = problem;
        network = problem.scenario().network();
        demands = problem.scenario().demands();
    }

    /** The fewest wavelengths; empty if there is no plan. */
    public List<Double> optimum() {
        if (demands.stream().anyMatch(demand -> problem.obstacle(demand).isPresent())) {
            return List.of();
        }
        for (int height = 0; height <= problem.grid(); height++) {
            List<List<Choice>> choices = new ArrayList<>();
            for (Demand demand : demands) {
                choices.add(new ArrayList<>());
                extend(
                        demand,
                        Lightpath.of(demand.id(), List.of(demand.from()), List.of()),
                        height,
                        choices.get(choices.size() - 1));
            }
            if (fits(choices)) {
                return List.of((double) height);
            }
        }
        return List.of();
    }

    private static boolean fits(List<List<Choice>> choices) {
        if (choices.isEmpty()) {
            return true;
        }
        List<List<Choice>> others = new ArrayList<>(choices);
        List<Choice> fewest = Collections.min(others, Comparator.comparingInt(List::size));
        others.remove(fewest);
        return fewest.stream()
                .anyMatch(taken -> fits(others.stream()
                        .map(list -> list.stream()
                                .filter(choice -> !choice.clashesWith(taken))
                                .toList())
                        .toList()));
    }

    private void extend(Demand demand, Lightpath stem, int height, List<Choice> choices) {
        String end = stem.route().get(stem.route().size() - 1);
        if (end.equals(demand.to())) {
            addWavelengthSets(demand, stem, height, choices);
            return;
        }
        for (Node next : network.nodes()) {
            for (Link link :
                    stem.route().contains(next.id()) ? List.<Link>of() : network.linksBetween(end, next.id())) {
                for (int fibre = 1; fibre <= link.fibres(); fibre++) {
                    Lightpath longer = Lightpath.of(demand.id(), with(stem.route(), next.id()), List.of());
                    extend(
                            demand,
                            longer.withHops(with(stem.links(), link.id()), with(stem.fibres(), fibre)),
                            height,
                            choices);
                }
            }
        }
    }

    private void addWavelengthSets(Demand demand, Lightpath route, int height, List<Choice> choices) {
        for (long set = 0; set < 1L << height; set++) {
            if (Long.bitCount(set) == demand.multiplicity()) {
                Lightpath path = Lightpath.of(
                                demand.id(),
                                route.route(),
                                BitSet.valueOf(new long[] {set << 1}).stream()
                                        .boxed()
                                        .toList())
                        .withHops(route.links(), route.fibres())
                        .withBidirectional(demand.bidirectional());
                if (isValidAlone(path)) {
                    choices.add(new Choice(demand, Set.copyOf(network.resources(path))));
                }
            }
        }
    }

    private boolean isValidAlone(Lightpath path) {
        try {
            problem.replay(new Assignment(List.of(path)));
            return true;
        } catch (InvalidPlanException unfit) {
            return false;
        }
    }

    private static <T> List<T> with(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
