package org.relight.api.migrate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.relight.api.input.BadInputException;
import org.relight.api.network.Fibre;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;

/**
 * Which directed fibres each connection lights before and after a reconfiguration, and what it costs to recalibrate
 * them. Lighting a fibre costs load^alpha, where the load is the number of lightpaths on it just before, and 0^0 is 0.
 * Fibres are numbered from 0. Immutable.
 */
public final class FibreLoads {
    /** Beyond this, costs could overflow. */
    public static final double MOST_ALPHA = 50;

    private static final int[] NONE = {};

    private final Map<String, int[]> before = new HashMap<>();
    private final Map<String, int[]> after = new HashMap<>();
    private final int[] initial;
    private final double alpha;

    /**
     * The loads of a scenario's current and target lightpaths.
     *
     * @throws BadInputException if either is missing, or alpha is out of range
     */
    public FibreLoads(Scenario scenario, double alpha) {
        if (!(alpha >= 0 && alpha <= MOST_ALPHA)) {
            throw new BadInputException(
                    "Alpha cannot be " + alpha + ".", "Give a number from 0 to " + MOST_ALPHA + ".");
        }
        scenario.requireRoutings("A recalibration cost");
        this.alpha = alpha;
        Map<Fibre, Integer> numbers = new HashMap<>();
        Function<Lightpath, int[]> lit = path -> scenario.network().fibres(path).stream()
                .mapToInt(fibre -> numbers.computeIfAbsent(fibre, key -> numbers.size()))
                .sorted()
                .toArray();
        scenario.current().forEach(path -> before.put(path.id(), lit.apply(path)));
        scenario.target().forEach(path -> after.put(path.id(), lit.apply(path)));
        initial = new int[numbers.size()];
        before.values().forEach(fibres -> Arrays.stream(fibres).forEach(fibre -> initial[fibre]++));
    }

    /** The exponent. */
    public double alpha() {
        return alpha;
    }

    /** The load of each fibre before the first step, in a new array. */
    public int[] initial() {
        return initial.clone();
    }

    /** What it costs to light a fibre that has this load. */
    public double price(int load) {
        return load == 0 ? 0 : StrictMath.pow(load, alpha);
    }

    /** The fibres that a step newly lights, in a new array. */
    public int[] lit(Step step) {
        return step.action() == Action.INTERRUPT
                ? NONE
                : difference(after, before, step.id(), step.action() == Action.RESTORE);
    }

    /** The fibres that a step leaves, in a new array. */
    public int[] left(Step step) {
        return step.action() == Action.RESTORE
                ? NONE
                : difference(before, after, step.id(), step.action() == Action.INTERRUPT);
    }

    private static int[] difference(Map<String, int[]> side, Map<String, int[]> other, String id, boolean whole) {
        int[] shared = whole ? NONE : other.getOrDefault(id, NONE);
        return Arrays.stream(side.getOrDefault(id, NONE))
                .filter(fibre -> Arrays.binarySearch(shared, fibre) < 0)
                .toArray();
    }

    /** The cost of steps that are valid in this order. A restoration lights all its fibres anew. */
    public double cost(List<Step> steps) {
        return steps.isEmpty() ? 0 : runningCosts(steps)[steps.size() - 1];
    }

    /** The cost up to each of them. */
    public double[] runningCosts(List<Step> steps) {
        int[] load = initial();
        double[] costs = new double[steps.size()];
        double cost = 0;
        for (int i = 0; i < costs.length; i++) {
            Step step = steps.get(i);
            for (int fibre : lit(step)) {
                cost += price(load[fibre]++);
            }
            for (int fibre : left(step)) {
                load[fibre]--;
            }
            costs[i] = cost;
        }
        return costs;
    }
}
