package org.relight.heuristics.migrate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.Part;
import org.relight.toolkit.migrate.Frontier;
import org.relight.toolkit.migrate.QuickOrder;
import org.relight.toolkit.migrate.Strategy;

/**
 * The flow circulation heuristic of Coudert and Mazauric, as Coudert, Huc, Mazauric, Nisse and Sereni describe it in
 * section IV of "Reconfiguration of the Routing in WDM Networks with Two Classes of Services". In a strong component
 * that waits for no other, every vertex passes its weight on to its blockers, round after round, and the one that
 * ends up with the most is interrupted. Takes O(n²(n + m)) time at worst.
 *
 * <p>Two details are ours. Each vertex keeps half of its weight, because on a periodic digraph the weights would
 * oscillate for ever. And the rounds end early once the weights have settled.
 */
final class FlowCirculation {
    private static final double SETTLED = 1e-9;

    private final MigrationProblem problem;
    private final SolverContext<MigrationPlan> context;
    private final Digraph graph;
    private Frontier frontier;
    private boolean hurried;

    FlowCirculation(MigrationProblem problem, SolverContext<MigrationPlan> context) {
        this.problem = problem;
        this.context = context;
        graph = Digraph.of(problem.graph());
        frontier = new Frontier(graph);
    }

    /** Runs heuristic A or, if idle agents are withdrawn, heuristic B. */
    void run(boolean withdrawIdle) {
        while (!frontier.isComplete() && !hurried) {
            int down = frontier.down();
            frontier.interrupt(elect());
            if (withdrawIdle && frontier.down() <= down) {
                withdrawIdleAgents();
            }
        }
        int[] order = frontier.interruptions();
        if (hurried) {
            context.warn("It was stopped before its end, so the rest of its plan is by a quicker rule.");
            int[] rest = QuickOrder.of(graph, v -> !problem.graph().isPriority(v));
            order = IntStream.concat(Arrays.stream(order), Arrays.stream(rest)).toArray();
        }
        int peak = Strategy.interrupting(graph, order).peak();
        if (peak <= problem.maxPeak().orElse(peak)) {
            context.offer(problem.plan(order));
        } else {
            context.warn("Its plan has a peak of " + peak + ", which is above the limit.");
        }
    }

    private int elect() {
        int[] waiting = IntStream.range(0, graph.size())
                .filter(v -> !frontier.isReleased(v))
                .toArray();
        Part component = graph.induced(waiting).cyclicParts().get(0);
        double[] weight = circulate(component.graph());
        int elected = -1;
        double most = -1;
        for (int v = 0; v < weight.length; v++) {
            int vertex = waiting[component.outer(v)];
            if (weight[v] > most + SETTLED && !problem.graph().isPriority(vertex)) {
                most = weight[v];
                elected = vertex;
            }
        }
        return elected;
    }

    private double[] circulate(Digraph component) {
        int n = component.size();
        double[] weight = new double[n];
        double[] share = new double[n];
        Arrays.fill(weight, 1.0 / n);
        double change = 1;
        for (int round = 0; round < n && change > SETTLED && !hurried; round++) {
            for (int v = 0; v < n; v++) {
                share[v] = weight[v] / (2 * component.out(v).length);
            }
            change = 0;
            for (int v = 0; v < n; v++) {
                double next = weight[v] / 2;
                for (int waiter : component.in(v)) {
                    next += share[waiter];
                }
                change = Math.max(change, Math.abs(next - weight[v]));
                weight[v] = next;
            }
            hurried = context.isStopped();
        }
        return weight;
    }

    /** An agent is idle if no vertex that waits for it has finished. It is taken back as if never placed. */
    private void withdrawIdleAgents() {
        int[] placed = frontier.interruptions();
        int[] used = Arrays.stream(placed)
                .filter(v -> Arrays.stream(graph.in(v)).anyMatch(waiter -> frontier.missing(waiter) == 0))
                .toArray();
        if (used.length < placed.length) {
            frontier = new Frontier(graph);
            for (int v : used) {
                if (!frontier.isReleased(v)) {
                    frontier.interrupt(v);
                }
            }
        }
    }
}
