package org.relight.api.migrate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.relight.api.input.BadInputException;
import org.relight.api.network.Scenario;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;

/**
 * A migration to plan. Its figures are {@link #PEAK} and {@link #TOTAL}: one is the objective, and the other breaks
 * ties. A solver need only choose whom to interrupt and in what order; {@link #plan} works out the rest.
 */
public final class MigrationProblem implements Problem<MigrationPlan> {
    /** The name that solvers register for. */
    public static final String NAME = "migrate";

    /** The most connections down at once. Its minimum is the process number of the dependency digraph. */
    public static final String PEAK = "peak";

    /** The number of interruptions. Its minimum is the size of a smallest feedback vertex set. */
    public static final String TOTAL = "total";

    /** The cost of recalibrating fibres, if that was asked for; see {@link FibreLoads}. */
    public static final String COST = "cost";

    private final Scenario scenario;
    private final DependencyGraph graph;
    private final List<String> objectives;
    private final OptionalInt maxPeak;
    private final Optional<FibreLoads> loads;

    private MigrationProblem(
            Scenario scenario,
            DependencyGraph graph,
            List<String> objectives,
            OptionalInt maxPeak,
            Optional<FibreLoads> loads) {
        this.loads = loads;
        this.scenario = scenario;
        this.graph = graph;
        this.objectives = objectives;
        this.maxPeak = maxPeak;
    }

    /**
     * The migration of a scenario, with the lowest peak as its objective.
     *
     * @throws BadInputException if the scenario describes none
     */
    public static MigrationProblem of(Scenario scenario) {
        return new MigrationProblem(
                scenario, DependencyGraph.of(scenario), List.of(PEAK, TOTAL), OptionalInt.empty(), Optional.empty());
    }

    /** This migration with {@link #PEAK} or {@link #TOTAL} as its objective. */
    public MigrationProblem minimising(String objective) {
        if (!objectives.contains(objective)) {
            throw new BadInputException("A migration has no objective \"" + objective + "\".", "Choose peak or total.");
        }
        return new MigrationProblem(
                scenario, graph, List.of(objective, objective.equals(PEAK) ? TOTAL : PEAK), maxPeak, loads);
    }

    /** This migration, in which a plan with a higher peak than this is invalid. */
    public MigrationProblem withMaxPeak(int limit) {
        if (limit < 0) {
            throw new BadInputException("The peak cannot be kept within " + limit + ".", "Give 0 or more.");
        }
        return new MigrationProblem(scenario, graph, objectives, OptionalInt.of(limit), loads);
    }

    /**
     * This migration, with the {@link #COST} of recalibration to break the ties that peak and total leave.
     *
     * @throws BadInputException if it is a bare digraph, or alpha is out of range
     */
    public MigrationProblem withAlpha(double alpha) {
        return new MigrationProblem(scenario, graph, objectives, maxPeak, Optional.of(new FibreLoads(scenario, alpha)));
    }

    /** The fibres and their prices, if recalibration counts. */
    public Optional<FibreLoads> loads() {
        return loads;
    }

    /** The scenario that it was posed from. */
    public Scenario scenario() {
        return scenario;
    }

    /** Who waits for whom. */
    public DependencyGraph graph() {
        return graph;
    }

    /** The highest peak that a valid plan may have. */
    public OptionalInt maxPeak() {
        return maxPeak;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> objectives() {
        return loads.isEmpty() ? objectives : List.of(objectives.get(0), objectives.get(1), COST);
    }

    @Override
    public Map<String, Double> replay(MigrationPlan plan) throws InvalidPlanException {
        Map<String, Double> figures = new MigrationReplay(graph, maxPeak.orElse(Integer.MAX_VALUE)).play(plan.steps());
        loads.ifPresent(fibres -> figures.put(COST, fibres.cost(plan.steps())));
        return figures;
    }

    /** Interrupts as late and restores as early as the order of the plan allows, and numbers the stages. */
    @Override
    public MigrationPlan tidy(MigrationPlan plan) {
        return Timetable.tidy(graph, interruptions(plan));
    }

    /** A cycle of priority connections, and a small set of them whose priority would have to go. */
    @Override
    public Optional<String> obstacle() {
        return new PriorityDeadlock(graph).describe();
    }

    /**
     * The plan that takes every step that needs no interruption and, whenever it is stuck, interrupts the next of the
     * given vertices. Those that have moved by then, and priority connections, are skipped. If they run out it goes on
     * with the other vertices in turn, so the plan is complete unless there is an {@link #obstacle}. It may exceed
     * {@link #maxPeak}. Takes linear time.
     */
    public MigrationPlan plan(int... interruptions) {
        return Timetable.follow(graph, interruptions);
    }

    /** The vertices that a plan interrupts, in order. Giving them to {@link #plan} yields one at least as good. */
    public int[] interruptions(MigrationPlan plan) {
        return plan.steps().stream()
                .filter(step -> step.action() == Action.INTERRUPT)
                .mapToInt(step -> graph.indexOf(step.id()))
                .toArray();
    }
}
