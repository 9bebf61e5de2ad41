package org.relight.heuristics.recalibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.DependencyGraph;
import org.relight.api.migrate.FibreLoads;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.migrate.Step;
import org.relight.api.solver.Improver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.heuristics.Cooling;
import org.relight.toolkit.order.Switches;

/**
 * Lowers the recalibration cost of a migration and keeps its peak and total: interruptions and restorations stay in
 * their order, and every other step moves as far as its waits allow. The cost depends on that exact order, so each step
 * gets a stage of its own. An iteration is {@value RecalibrationAnnealer#MOVES} moves.
 */
@Component
@SolverProperties(
        name = "recalibrate",
        problem = MigrationProblem.NAME,
        description = "With --alpha, reorders the moves for a lower recalibration cost.")
public final class MigrationCostAnnealer implements Improver<MigrationProblem, MigrationPlan> {
    private static final double HOT = 2;

    @Override
    public void improve(MigrationProblem problem, MigrationPlan start, SolverContext<MigrationPlan> context) {
        Optional<FibreLoads> loads = problem.loads();
        // Runs stay short, since a plan with a lower peak or total starts them over.
        Cooling cooling = new Cooling(
                context, 1 + start.steps().size() / 16, 1 + start.steps().size(), 1);
        context.setShare(0.4);
        while (loads.isPresent() && start.steps().size() > 1 && cooling.hasBudget()) {
            context.offer(anneal(
                    problem.graph(), loads.get(), context.best().orElse(start).steps(), cooling, context.random()));
            cooling.nextRound();
        }
    }

    private static MigrationPlan anneal(
            DependencyGraph graph, FibreLoads loads, List<Step> steps, Cooling cooling, RandomGenerator random) {
        int[] release = new int[graph.size()];
        int[] finish = new int[graph.size()];
        int[] vertex = steps.stream().mapToInt(step -> graph.indexOf(step.id())).toArray();
        for (int i = 0; i < vertex.length; i++) {
            release[vertex[vertex.length - 1 - i]] = vertex.length - 1 - i;
            finish[vertex[i]] = i;
        }
        int[][] after = Arrays.stream(vertex)
                .mapToObj(v -> Arrays.stream(graph.blockers(v))
                        .map(blocker -> release[blocker])
                        .toArray())
                .toArray(int[][]::new);
        int[][] before = Arrays.stream(vertex)
                .mapToObj(v -> Arrays.stream(graph.waiters(v))
                        .map(waiter -> finish[waiter])
                        .toArray())
                .toArray(int[][]::new);
        SwitchOrder order = new SwitchOrder(
                Switches.of(loads, steps), IntStream.range(0, vertex.length).toArray(), random);
        double unit = order.unit();
        cooling.startRun();
        for (int step = 0; cooling.next(); ) {
            double temperature = unit * cooling.between(HOT, RecalibrationAnnealer.COLD);
            for (int i = 0; i < RecalibrationAnnealer.MOVES; i++, step = (step + 1) % vertex.length) {
                if (release[vertex[step]] == finish[vertex[step]]) {
                    int first = Arrays.stream(after[step])
                                    .map(order::position)
                                    .max()
                                    .orElse(-1)
                            + 1;
                    int last = Arrays.stream(before[step])
                                    .map(order::position)
                                    .min()
                                    .orElse(vertex.length)
                            - 1;
                    order.move(step, first, last, temperature);
                }
            }
        }
        List<Step> reordered = new ArrayList<>();
        for (int step : order.order()) {
            reordered.add(new Step(steps.get(step).action(), steps.get(step).id(), reordered.size() + 1));
        }
        return new MigrationPlan(reordered);
    }
}
