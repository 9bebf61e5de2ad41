package org.relight.toolkit.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.graph.IntList;

/** One solver's order for a recalibration, kept for each of its {@link Switches#components components} apart. */
public final class Recalibration {
    private final RecalibrationProblem problem;
    private final List<int[]> components;
    private final List<Knot> knots = new ArrayList<>();
    private final Map<Integer, Knot> knotAt = new HashMap<>();
    private double settledCost;

    /** A component of several steps, with its best order so far. */
    public static final class Knot {
        private final Switches switches;
        private int[] order;
        private double cost;

        private Knot(Switches switches) {
            this.switches = switches;
            order = IntStream.range(0, switches.size()).toArray();
            cost = switches.total(order);
        }

        /** Its steps, from the loads that the components before it leave. */
        public Switches switches() {
            return switches;
        }

        /** The best order, in a new array. */
        public int[] order() {
            return order.clone();
        }

        /** Its cost. */
        public double cost() {
            return cost;
        }

        /** Keeps an order if it is the best. */
        public void offer(int[] other) {
            double otherCost = switches.total(other);
            if (otherCost < cost) {
                order = other.clone();
                cost = otherCost;
            }
        }
    }

    /** Splits a problem. */
    public Recalibration(RecalibrationProblem problem) {
        this.problem = problem;
        Switches all = Switches.of(problem.loads(), problem.steps());
        components = all.components();
        for (int c = 0; c < components.size(); c++) {
            int[] steps = components.get(c);
            if (steps.length == 1) {
                settledCost += all.cost(steps[0]);
            } else {
                knots.add(new Knot(all.part(steps)));
                knotAt.put(c, knots.get(knots.size() - 1));
            }
            Arrays.stream(steps).forEach(all::take);
        }
    }

    /** The indices into the problem's steps, in the order of a valid plan. */
    public static int[] orderOf(RecalibrationProblem problem, MigrationPlan plan) {
        Map<String, Integer> index = new HashMap<>();
        problem.steps().forEach(step -> index.put(step.id(), index.size()));
        return plan.steps().stream()
                .mapToInt(step -> index.getOrDefault(step.id(), -1))
                .filter(step -> step >= 0)
                .toArray();
    }

    /** The components that leave a choice. */
    public List<Knot> knots() {
        return knots;
    }

    /** The cost of the other steps. */
    public double settledCost() {
        return settledCost;
    }

    /** Takes in the job's best plan, and offers the best order of every component. */
    public void exchange(SolverContext<MigrationPlan> context) {
        int[] position = context.best()
                .map(best -> Orders.positions(orderOf(problem, best)))
                .orElseGet(() -> new int[problem.steps().size()]);
        IntList order = new IntList();
        for (int c = 0; c < components.size(); c++) {
            int[] steps = components.get(c);
            Knot knot = knotAt.get(c);
            if (knot != null) {
                knot.offer(Orders.sortedBy(steps.length, i -> position[steps[i]]));
            }
            Arrays.stream(knot == null ? new int[1] : knot.order).forEach(i -> order.add(steps[i]));
        }
        context.offer(problem.plan(order.toArray()));
    }
}
