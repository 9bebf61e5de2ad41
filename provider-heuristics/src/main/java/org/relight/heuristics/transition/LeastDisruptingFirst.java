package org.relight.heuristics.transition;

import java.util.Comparator;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.api.transition.TransitionPlan;
import org.relight.api.transition.TransitionProblem;
import org.relight.toolkit.order.Setups;

/** The paper's MDPF: next the new lightpath with the fewest old ones still in its way. Takes O(m log n) time. */
@Component
@SolverProperties(
        name = "mdpf",
        problem = TransitionProblem.NAME,
        description = "Next the lightpath with the fewest old ones in its way, by Takagi et al.")
public final class LeastDisruptingFirst implements Solver<TransitionProblem, TransitionPlan> {
    @Override
    public void solve(TransitionProblem problem, SolverContext<TransitionPlan> context) {
        Setups setups = Setups.of(problem);
        context.offer(setups.plan(order(setups)));
    }

    static int[] order(Setups setups) {
        int[] degree = IntStream.range(0, setups.size())
                .map(step -> setups.victims(step).length)
                .toArray();
        TreeSet<Integer> waiting = new TreeSet<>(
                Comparator.<Integer>comparingInt(step -> degree[step]).thenComparingInt(step -> step));
        IntStream.range(0, degree.length).forEach(waiting::add);
        boolean[] torn = new boolean[setups.olds()];
        int[] order = new int[degree.length];
        for (int at = 0; at < order.length; at++) {
            order[at] = waiting.first();
            waiting.remove(order[at]);
            for (int old : setups.victims(order[at])) {
                for (int rival : setups.rivals(old)) {
                    if (!torn[old] && waiting.remove(rival)) {
                        degree[rival]--;
                        waiting.add(rival);
                    }
                }
                torn[old] = true;
            }
        }
        return order;
    }
}
