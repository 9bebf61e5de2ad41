package org.relight.toolkit.order;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.migrate.Action;
import org.relight.api.transition.Conflict;
import org.relight.api.transition.Port;
import org.relight.api.transition.TransitionPlan;
import org.relight.api.transition.TransitionProblem;
import org.relight.toolkit.graph.IntList;

/**
 * The setups of a transition that take time, for one choice of transceivers. A step costs its number of dark
 * transceivers, which is twice the paper's dis(k). The arrays are not to be changed.
 */
public final class Setups implements StepCosts {
    private final TransitionProblem problem;
    private final Map<Port, Integer> chosen;
    private final List<Conflict> conflicts;
    private final int[][] victims;
    private final int[][] rivals;
    private final int[][] donors;
    private final int[] gifts;
    private final int[] inherited;
    private final int[] idle;

    /** How many steps that are taken have torn down each old lightpath. */
    private final int[] torn;

    private int dark;

    /** The setups under a choice of transceivers. */
    public Setups(TransitionProblem problem, Map<Port, Integer> chosen) {
        this.problem = problem;
        this.chosen = Map.copyOf(chosen);
        conflicts = problem.conflicts(chosen).stream()
                .filter(conflict -> !conflict.victims().isEmpty())
                .toList();
        Map<String, Integer> olds = new HashMap<>();
        ToIntFunction<String> number = id -> olds.computeIfAbsent(id, key -> olds.size());
        victims = conflicts.stream()
                .map(conflict -> conflict.victims().stream().mapToInt(number).toArray())
                .toArray(int[][]::new);
        idle = conflicts.stream()
                .mapToInt(conflict -> Collections.frequency(conflict.donors(), ""))
                .toArray();
        donors = conflicts.stream()
                .map(conflict -> conflict.donors().stream()
                        .filter(donor -> !donor.isEmpty())
                        .mapToInt(number)
                        .toArray())
                .toArray(int[][]::new);
        inherited = Arrays.stream(donors).mapToInt(each -> each.length).toArray();
        gifts = new int[olds.size()];
        torn = new int[olds.size()];
        IntList[] byOld = Stream.generate(IntList::new).limit(olds.size()).toArray(IntList[]::new);
        for (int step = 0; step < victims.length; step++) {

            Arrays.stream(donors[step]).forEach(donor -> gifts[donor]++);
            for (int old : victims[step]) {
                byOld[old].add(step);
            }
        }
        rivals = Arrays.stream(byOld).map(IntList::toArray).toArray(int[][]::new);
    }

    /** The setups under a first choice: an idle transceiver, else that of a lightpath that is in the way in any case. */
    public static Setups of(TransitionProblem problem) {
        Map<String, List<String>> inTheWay = new HashMap<>();
        problem.conflicts(Map.of()).forEach(conflict -> inTheWay.put(conflict.id(), conflict.victims()));
        return new Setups(
                problem,
                Matching.choose(
                        problem,
                        (port, holder) -> inTheWay.getOrDefault(port.lightpath(), List.of())
                                        .contains(holder)
                                ? 1
                                : 3));
    }

    /** The plan for an order of the steps. */
    public TransitionPlan plan(int[] order) {
        return problem.plan(
                Arrays.stream(order).mapToObj(step -> conflicts.get(step).id()).toList(), chosen);
    }

    /** The steps in the order in which a plan sets them up. It may have been made for another choice. */
    public int[] orderOf(TransitionPlan plan) {
        Map<String, Integer> position = new HashMap<>();
        plan.steps().stream()
                .filter(step -> step.action() == Action.SETUP)
                .forEach(step -> position.put(step.id(), position.size()));
        return Orders.sortedBy(
                size(), step -> position.getOrDefault(conflicts.get(step).id(), 0));
    }

    /** The length of a step's route. */
    public int hops(int step) {
        return conflicts.get(step).hops();
    }

    /** The old lightpaths in a step's way. */
    public int[] victims(int step) {
        return victims[step];
    }

    /** The number of old lightpaths that are in some way. */
    public int olds() {
        return gifts.length;
    }

    /** The steps that an old lightpath is in the way of. */
    public int[] rivals(int old) {
        return rivals[old];
    }

    /** How many transceivers of an old lightpath some step needs. */
    public int gifts(int old) {
        return gifts[old];
    }

    /** How many old lightpaths pass their two transceivers on to different steps. */
    public long splitDonors() {
        long whole = Arrays.stream(donors)
                .filter(each -> each.length == 2 && each[0] == each[1])
                .count();
        return Arrays.stream(gifts).filter(count -> count == 2).count() - whole;
    }

    /** The old lightpath of each transceiver that a step takes over. */
    public int[] donors(int step) {
        return donors[step];
    }

    /** How many transceivers a step takes over from old lightpaths. */
    public int inherited(int step) {
        return inherited[step];
    }

    /** The least and the sum, over the steps, of the transceivers that each has and that are dark during it. */
    public IntSummaryStatistics own() {
        return IntStream.range(0, size())
                .map(step -> inherited[step] + idle[step])
                .summaryStatistics();
    }

    /** How many transceivers of a step were not in use. */
    public int idle(int step) {
        return idle[step];
    }

    @Override
    public int size() {
        return victims.length;
    }

    @Override
    public double cost(int step) {
        int cost = dark + idle[step];
        for (int old : victims[step]) {
            cost += torn[old] == 0 ? gifts[old] : 0;
        }
        return cost;
    }

    @Override
    public void take(int step) {
        for (int old : victims[step]) {
            dark += torn[old]++ == 0 ? gifts[old] : 0;
        }
        dark -= inherited[step];
    }

    @Override
    public void undo(int step) {
        for (int old : victims[step]) {
            dark -= --torn[old] == 0 ? gifts[old] : 0;
        }
        dark += inherited[step];
    }
}
