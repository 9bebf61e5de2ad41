package org.relight.heuristics.transition;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.Action;
import org.relight.api.solver.Improver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.api.transition.Conflict;
import org.relight.api.transition.Port;
import org.relight.api.transition.TransitionPlan;
import org.relight.api.transition.TransitionProblem;
import org.relight.heuristics.Cooling;
import org.relight.toolkit.order.Matching;
import org.relight.toolkit.order.Setups;

/**
 * Anneals the order of the setups, for either objective; see {@link SetupOrder}. Where the target leaves transceivers
 * open, each run first hands them out anew, so that each is freed near the time that it is needed. An iteration is
 * {@value #MOVES} moves.
 */
@Component
@SolverProperties(
        name = "anneal",
        problem = TransitionProblem.NAME,
        description = "Anneals the order of the setups, and chooses open transceivers to suit it.",
        parallel = true)
public final class TransitionAnnealer implements Improver<TransitionProblem, TransitionPlan> {
    private static final int MOVES = 128;

    /** Temperatures. Delaying a transceiver costs one for each step, so the hot one grows with the number of steps. */
    private static final double HOT_PER_STEP = 0.15;

    private static final double COLD = 0.15;

    @Override
    public void improve(TransitionProblem problem, TransitionPlan start, SolverContext<TransitionPlan> context) {
        int size = new Setups(problem, start.transceivers()).size();
        // Choices of transceivers improve only from run to run, so with any, runs stay short.
        Cooling cooling =
                new Cooling(context, 1 + 10L * size / MOVES, (problem.pools().isEmpty() ? 200L : 2L) * size + 1, 1);
        while (size > 0 && cooling.hasBudget()) {
            TransitionPlan best = context.best().orElse(start);
            boolean rechoose = !problem.pools().isEmpty() && context.random().nextInt(4) > 0;
            Setups setups = new Setups(
                    problem, rechoose ? choicesToSuit(problem, best, context.random()) : best.transceivers());
            int[] order = setups.orderOf(best);
            boolean peakFirst = problem.objectives().get(0).equals(TransitionProblem.MD);
            double heat = problem.pools().isEmpty() ? 1 : context.random().nextDouble(0.1, 1);
            context.offer(setups.plan(
                    order.length < 2 ? order : anneal(setups, order, peakFirst, heat, cooling, context.random())));
            cooling.nextRound();
            if (order.length < 2 && !context.nextIteration()) {
                return;
            }
        }
    }

    private static int[] anneal(
            Setups setups, int[] start, boolean peakFirst, double heat, Cooling cooling, RandomGenerator random) {
        SetupOrder order = new SetupOrder(setups, start, random);
        int size = start.length;
        double hot = Math.max(2, heat * HOT_PER_STEP * Math.min(size, 2000) * random.nextDouble(0.7, 1.4));
        // A low mean often has a low peak too, and breaks its ties better.
        boolean focus = peakFirst && random.nextBoolean();
        int[] best = start;
        long least = Long.MAX_VALUE;
        long moves = 0;
        cooling.startRun();
        for (boolean going = true; going; ) {
            IntSummaryStatistics darkness = order.darkness();
            long score = peakFirst
                    ? ((long) darkness.getMax() << 40) + darkness.getSum()
                    : (darkness.getSum() << 20) + darkness.getMax();
            if (score < least) {
                least = score;
                best = order.order().clone();
            }
            if (focus) {
                order.focusOnThePeak(Math.max(1, darkness.getMax() * cooling.between(0.2, 0.03)));
            }
            for (int batch = 0; going && batch <= size / MOVES; batch++) {
                double temperature = cooling.between(hot, COLD);
                for (int i = 0; i < Math.min(MOVES, size); i++) {
                    order.move((int) (moves++ % size), temperature);
                }
                going = cooling.next();
            }
        }
        return !peakFirst && order.darkness().getSum() << 20 < least ? order.order() : best;
    }

    /** Taking a transceiver costs the steps for which it would be dark, or by which its lightpath would go earlier. */
    private static Map<Port, Integer> choicesToSuit(
            TransitionProblem problem, TransitionPlan plan, RandomGenerator random) {
        Map<String, Integer> setUpAt = new HashMap<>();
        Map<String, Integer> tornAt = new HashMap<>();
        plan.steps().stream()
                .filter(step -> step.action() == Action.SETUP)
                .forEach(step -> setUpAt.put(step.id(), setUpAt.size()));
        for (Conflict conflict : problem.conflicts(random.nextBoolean() ? Map.of() : plan.transceivers())) {
            conflict.victims().forEach(old -> tornAt.merge(old, setUpAt.getOrDefault(conflict.id(), 0), Math::min));
        }
        return Matching.choose(problem, (port, holder) -> {
            int wait = setUpAt.getOrDefault(port.lightpath(), 0) - tornAt.getOrDefault(holder, setUpAt.size());
            return 1 + (wait >= 0 ? wait : -0.5 * wait) + 1e-3 * wait * wait / setUpAt.size();
        });
    }
}
