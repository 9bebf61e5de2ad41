package org.relight.exact.order;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.relight.api.solver.SolverContext;
import org.relight.api.transition.TransitionProblem;
import org.relight.exact.AllPairsFlow;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.Part;
import org.relight.toolkit.order.Setups;

/**
 * Lower bounds on a transition, from an {@link AllPairsFlow} among its setups. Arcs lead from a setup to each
 * transceiver that it inherits, and from there to the setups that darken it. During the p-th setup of a strong
 * component, every path from a later one to the first p passes a transceiver that is dark and waits for a later step.
 */
final class WaitingBound {
    private static final int PASSES = 16;

    private WaitingBound() {}

    static void report(Setups setups, SolverContext<?> context) {
        int size = setups.size();
        int[][] out =
                new int[size + IntStream.range(0, size).map(setups::inherited).sum()][];
        int next = size;
        for (int step = 0; step < size; step++) {
            out[step] = IntStream.range(next, next + setups.inherited(step)).toArray();
            for (int donor : setups.donors(step)) {
                out[next++] = setups.rivals(donor);
            }
        }
        Digraph.of(out).cyclicParts().stream()
                .max(Comparator.comparingInt(part -> part.graph().size()))
                .ifPresent(part -> report(setups, part, context));
    }

    private static void report(Setups setups, Part part, SolverContext<?> context) {
        int[] terminals = IntStream.range(0, part.graph().size())
                .filter(v -> part.outer(v) < setups.size())
                .toArray();
        IntSummaryStatistics own = setups.own();
        AllPairsFlow flow = new AllPairsFlow(part.graph(), terminals, true);
        for (int pass = 0; pass < PASSES && flow.pass(context); pass++) {
            IntSummaryStatistics waiting = IntStream.range(0, terminals.length)
                    .map(flow.fewestCarriers(0))
                    .summaryStatistics();
            context.reportBound(TransitionProblem.MDT, (own.getSum() + waiting.getSum()) / (2.0 * setups.size()));
            context.reportBound(TransitionProblem.MD, (own.getMin() + waiting.getMax()) / 2.0);
        }
    }
}
