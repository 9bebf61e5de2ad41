package org.relight.api.recalibrate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.FibreLoads;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;

/**
 * Order the moves, setups and teardowns between two routings so that recalibrating the fibres costs least; see {@link
 * FibreLoads}. Wavelengths play no part, so any order is valid.
 */
public final class RecalibrationProblem implements Problem<MigrationPlan> {
    /** The name that solvers register for. */
    public static final String NAME = "recalibrate";

    /** The objective. */
    public static final String COST = MigrationProblem.COST;

    private final Scenario scenario;
    private final FibreLoads loads;
    private final Map<String, Step> byId = new LinkedHashMap<>();
    private final List<Step> steps;

    private RecalibrationProblem(Scenario scenario, double alpha) {
        this.scenario = scenario;
        loads = new FibreLoads(scenario, alpha);
        scenario.current().forEach(path -> byId.put(path.id(), new Step(Action.TEARDOWN, path.id())));
        for (Lightpath path : scenario.target()) {
            byId.put(path.id(), new Step(byId.containsKey(path.id()) ? Action.MOVE : Action.SETUP, path.id()));
        }
        steps = byId.values().stream()
                .filter(step -> loads.lit(step).length + loads.left(step).length > 0)
                .toList();
    }

    /**
     * The problem of a scenario's two routings.
     *
     * @throws BadInputException if it lacks one, or alpha is out of range
     */
    public static RecalibrationProblem of(Scenario scenario, double alpha) {
        return new RecalibrationProblem(scenario, alpha);
    }

    /** The scenario that it was posed from. */
    public Scenario scenario() {
        return scenario;
    }

    /** The fibres and their prices. */
    public FibreLoads loads() {
        return loads;
    }

    /** The steps to put in order. A connection that stays on its fibres has none. */
    public List<Step> steps() {
        return steps;
    }

    /** The paper's Lemma 1: what any order costs at least and at most, if each fibre is left first or is lit first. */
    public List<Double> costOfAnyOrder() {
        int[] leftFirst = loads.initial();
        int[] litFirst = loads.initial();
        steps.forEach(step -> Arrays.stream(loads.left(step)).forEach(fibre -> leftFirst[fibre]--));
        double least = 0;
        double most = 0;
        for (Step step : steps) {
            for (int fibre : loads.lit(step)) {
                least += loads.price(leftFirst[fibre]++);
                most += loads.price(litFirst[fibre]++);
            }
        }
        return List.of(least, most);
    }

    /** The plan that takes the {@link #steps} with these indices in turn. */
    public MigrationPlan plan(int... order) {
        return new MigrationPlan(Arrays.stream(order).mapToObj(steps::get).toList());
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> objectives() {
        return List.of(COST);
    }

    @Override
    public Map<String, Double> replay(MigrationPlan plan) throws InvalidPlanException {
        Map<String, Step> open = new HashMap<>(byId);
        for (Step step : plan.steps()) {
            Step expected = open.remove(step.id());
            if (expected == null || expected.action() != step.action()) {
                throw new InvalidPlanException("The step \"" + step.action() + " " + step.id() + "\" "
                        + (expected == null
                                ? "is for an unknown connection, or comes twice."
                                : "should be a " + expected.action() + "."));
            }
        }
        for (Step step : steps) {
            if (open.containsKey(step.id())) {
                throw new InvalidPlanException(
                        "The plan ends without the step \"" + step.action() + " " + step.id() + "\".");
            }
        }
        return Map.of(COST, loads.cost(plan.steps()));
    }
}
