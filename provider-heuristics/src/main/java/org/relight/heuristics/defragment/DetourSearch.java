package org.relight.heuristics.defragment;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.DetourProblem;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.migrate.Step;
import org.relight.api.problem.Answer;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.order.Orders;
import org.relight.toolkit.relocate.Breakers;
import org.relight.toolkit.relocate.Event;
import org.relight.toolkit.relocate.Journey;
import org.relight.toolkit.relocate.Sequencer;
import org.relight.toolkit.relocate.Site;
import org.relight.toolkit.relocate.Spot;

/**
 * Breaks the cycles of a migration where the {@code migrate} service would interrupt, and parks those connections. Where
 * there is no room for that, it tries other sets and orders by local search.
 */
@Component
@SolverProperties(
        name = "park",
        problem = DetourProblem.NAME,
        description = "Parks the connections that a plain migration would interrupt, and varies the choice.")
public final class DetourSearch implements Solver<DetourProblem, MigrationPlan> {
    /** The parts of the time for a first set of connections, a smallest one, and the plain migration. */
    private static final double[] SHARES = {0.05, 0.7, 0.3};

    @Override
    public void solve(DetourProblem problem, SolverContext<MigrationPlan> context) {
        new Run(problem, context).search();
    }

    private static final class Run {
        private final DetourProblem problem;
        private final SolverContext<MigrationPlan> context;
        private final Journey journey;
        private final RandomGenerator random;
        private double[] best = {Double.MAX_VALUE, 0, 0, 0};
        private int[] order = {};
        private IntToDoubleFunction cost = c -> 1;

        Run(DetourProblem problem, SolverContext<MigrationPlan> context) {
            this.problem = problem;
            this.context = context;
            journey = Journey.of(problem.plain());
            random = context.random();
        }

        void search() {
            // A plan without interruptions is optimal at once, and soon ends the job, so the first should be a good
            // one.
            MigrationProblem cycles = journey.asMigration();
            for (int i = 0; i == 0 || (i == 1 && !context.isStopped()); i++) {
                // A smallest set is worth much time only if there is room to park it.
                Answer<MigrationPlan> answer =
                        context.delegate(cycles, SHARES[i] / (i == 0 || isHitless() ? 1 : 3), any -> false);
                attemptBothWays(answer.plan().map(journey::interrupted).orElse(order));
                if (isHitless()) {
                    context.reportBound(DetourProblem.PARKS, answer.bound());
                }
            }
            if (!isHitless() && !context.isStopped()) {
                context.delegate(problem.plain(), SHARES[2], any -> false)
                        .plan()
                        .ifPresent(plain -> {
                            context.offer(plain);
                            attemptBothWays(journey.interrupted(plain));
                        });
            }
            if (context.best().isEmpty()) {
                problem.plain()
                        .obstacle()
                        .ifPresent(cycle ->
                                context.warn("No room has been found yet to park a priority connection. " + cycle));
            }
            Digraph waits = new Sequencer(journey).waits();
            while (context.nextIteration()) {
                attempt(Breakers.complete(waits, varied(), cost, random), random.nextBoolean());
            }
        }

        private boolean isHitless() {
            return best[0] == 0 && best[1] == 0;
        }

        /** The order with a few left out, or with one moved. */
        private int[] varied() {
            if (order.length > 1 && random.nextInt(3) == 0) {
                int[] moved = order.clone();
                Orders.move(
                        moved,
                        new int[journey.site().size()],
                        random.nextInt(order.length),
                        random.nextInt(order.length));
                return moved;
            }
            return Arrays.stream(order)
                    .filter(c -> random.nextInt(order.length) > (cost.applyAsDouble(c) > 1 ? 4 : 1))
                    .toArray();
        }

        private void attemptBothWays(int[] breakers) {
            attempt(breakers, false);
            attempt(breakers, true);
        }

        private void attempt(int[] breakers, boolean patient) {
            Sequencer run = new Sequencer(journey);
            if (!(!patient && run.force(breakers, Integer.MAX_VALUE, context::isStopped))
                    && !run.run(breakers, Integer.MAX_VALUE, random, context::isStopped)) {
                return;
            }
            boolean byPeak = problem.objectives().get(0).equals(MigrationProblem.PEAK);
            double[] score = {
                Math.max(0, run.peak() - problem.plain().maxPeak().orElse(Integer.MAX_VALUE)),
                byPeak ? run.peak() : run.interruptions(),
                byPeak ? run.interruptions() : run.peak(),
                run.parks()
            };
            int compared = Arrays.compare(score, best);
            if (compared <= 0) {
                best = score;
                cost = run::cost;
                order = run.events().stream()
                        .filter(event -> event.action() == Action.PARK || event.action() == Action.INTERRUPT)
                        .mapToInt(Event::connection)
                        .distinct()
                        .toArray();
            }
            if (compared < 0 && score[0] == 0) {
                context.offer(
                        new MigrationPlan(run.events().stream().map(this::step).toList()));
            }
        }

        private Step step(Event event) {
            Site site = journey.site();
            Optional<Spot> parked = Optional.ofNullable(event.spot()).filter(any -> event.action() == Action.PARK);
            return new Step(
                    event.action(),
                    site.id(event.connection()),
                    0,
                    parked.map(spot -> site.lightpath(event.connection(), spot).placement()));
        }
    }
}
