package org.relight.api.design;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relight.api.input.BadInputException;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;
import org.relight.api.network.Traffic;
import org.relight.api.problem.Delegate;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;

/**
 * Carry each period's traffic on lightpaths, within the wavelengths of the links and the transceivers of the nodes.
 * The scenario's current lightpaths, if it has that part, are the state before the first period.
 */
public final class DesignProblem implements Problem<Design> {
    /** The name that solvers register for. */
    public static final String NAME = "design";

    /** The figure for the highest load of any lightpath in any period, as a part of its capacity. */
    public static final String UTILISATION = "utilisation";

    /** Flows may miss their demand, and loads their limit, by so many Gb/s. */
    public static final double TOLERANCE = 1e-4;

    private static final double MOST_GBPS = 1e9;
    private static final double MOST_LIGHTPATHS = 1e6;

    private final Scenario scenario;
    private final List<Lightpath> initial;
    private final Goals goals;

    private record Goals(
            List<Metric> metrics, Map<Metric, Double> caps, double utilisation, boolean steps, boolean tradeoff) {}

    private DesignProblem(Scenario scenario, List<Lightpath> initial, Goals goals) {
        this.scenario = scenario;
        this.initial = initial;
        this.goals = goals;
    }

    /**
     * The problem of a scenario's traffic, with the fewest wavelength-links as its objective.
     *
     * @throws BadInputException if it has no traffic or no capacity, or its current lightpaths clash
     */
    public static DesignProblem of(Scenario scenario) {
        if (scenario.traffic().isEmpty()) {
            throw new BadInputException(
                    scenario.origin(),
                    "There is no \"traffic\".",
                    "Add it, or name the file that has it as one more input.");
        }
        double capacity = scenario.network().capacityGbps().orElse(0);
        if (!(capacity >= 100 * TOLERANCE && capacity <= MOST_GBPS)) {
            throw new BadInputException(
                    scenario.origin(),
                    "The network does not say what one wavelength carries.",
                    "Give --capacity, or the network a \"capacityGbps\", from 0.01 to a billion.");
        }
        for (Traffic period : scenario.traffic()) {
            double total =
                    period.demands().stream().mapToDouble(Traffic.Flow::gbps).sum();
            if (!(total <= Math.min(MOST_GBPS, MOST_LIGHTPATHS * capacity))
                    || period.demands().stream().anyMatch(flow -> flow.gbps() < 0)) {
                throw new BadInputException(
                        scenario.originOf(period),
                        "The traffic of period " + period.period()
                                + " is negative, or fills more than a million lightpaths.",
                        "Check that it and the capacity are both in Gb/s.");
            }
        }
        scenario.holders(scenario.current());
        return new DesignProblem(
                scenario,
                Handover.simplex(scenario.current()),
                new Goals(List.of(Metric.WAVELENGTH_LINKS), Map.of(), 1, false, false));
    }

    private DesignProblem with(Goals other) {
        return new DesignProblem(scenario, initial, other);
    }

    /** This problem with other objectives, each of which breaks the ties of those before it. */
    public DesignProblem minimising(List<Metric> metrics) {
        if (metrics.isEmpty() || Set.copyOf(metrics).size() < metrics.size()) {
            throw new BadInputException("The objectives are " + metrics + ".", "Name at least one, and none twice.");
        }
        return with(new Goals(List.copyOf(metrics), goals.caps, goals.utilisation, goals.steps, goals.tradeoff));
    }

    /** This problem with a cap on a metric. A design beyond it counts as partial. */
    public DesignProblem capped(Metric metric, double most) {
        if (!(most >= 0 && Double.isFinite(most))) {
            throw new BadInputException("The cap on " + metric + " is " + most + ".", "Give a number, 0 or more.");
        }
        Map<Metric, Double> caps = new EnumMap<>(Metric.class);
        caps.putAll(goals.caps);
        caps.merge(metric, most, Math::min);
        return with(new Goals(
                goals.metrics, Collections.unmodifiableMap(caps), goals.utilisation, goals.steps, goals.tradeoff));
    }

    /** This problem with no lightpath loaded beyond a part of its capacity. */
    public DesignProblem withUtilisation(double most) {
        if (!(most >= 0.01 && most <= 1)) {
            throw new BadInputException(
                    "The ceiling on utilisation is " + most + ".", "Give a number from 0.01 to 1, or 1% to 100%.");
        }
        return with(new Goals(goals.metrics, goals.caps, most, goals.steps, goals.tradeoff));
    }

    /**
     * This problem with the {@link Period#steps} worked out at the end of the job.
     *
     * @throws BadInputException if a node has too few transceivers for its current lightpaths
     */
    public DesignProblem withSteps() {
        Handover.between(scenario, initial, List.of());
        return with(new Goals(goals.metrics, goals.caps, goals.utilisation, true, goals.tradeoff));
    }

    /** This problem with the {@link Design#tradeoff} worked out at the end of the job, in most of its time. */
    public DesignProblem withTradeoff() {
        return with(new Goals(goals.metrics, goals.caps, goals.utilisation, goals.steps, true));
    }

    /** The scenario that it was posed from. */
    public Scenario scenario() {
        return scenario;
    }

    /**
     * The state before the first period, if there is one. A current lightpath that is bidirectional or has several
     * wavelengths is split into one for each direction and wavelength.
     */
    public Optional<List<Lightpath>> initial() {
        return scenario.has(Scenario.Part.CURRENT) ? Optional.of(initial) : Optional.empty();
    }

    /** The objectives. */
    public List<Metric> metrics() {
        return goals.metrics;
    }

    /** The most that some metrics may be. */
    public Map<Metric, Double> caps() {
        return goals.caps;
    }

    /** What a lightpath may carry, under the ceiling on utilisation. */
    public double usableGbps() {
        return goals.utilisation * scenario.network().capacityGbps().orElseThrow();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> objectives() {
        return goals.metrics.stream().map(Metric::toString).toList();
    }

    /** Gives every {@link Metric}, the {@link #UTILISATION}, and the most {@code lightpaths} of any period. */
    @Override
    public Map<String, Double> replay(Design plan) throws InvalidPlanException {
        Map<String, Double> total = new LinkedHashMap<>();
        Set<String> highest = Set.of(UTILISATION, DesignReplay.LIGHTPATHS);
        for (Map<String, Double> period : replayPeriods(plan)) {
            period.forEach((name, value) -> total.merge(name, value, highest.contains(name) ? Math::max : Double::sum));
        }
        return total;
    }

    /** The figures of each period by itself. Its changes are those that lead to it. */
    public List<Map<String, Double>> replayPeriods(Design plan) throws InvalidPlanException {
        return new DesignReplay(this).play(plan);
    }

    /** How far the caps are exceeded, in thousandths of each. */
    @Override
    public int shortfall(Design plan) {
        if (goals.caps.isEmpty()) {
            return 0;
        }
        try {
            Map<String, Double> figures = replay(plan);
            double excess = 0;
            for (Map.Entry<Metric, Double> cap : goals.caps.entrySet()) {
                double over = figures.getOrDefault(cap.getKey().toString(), 0.0) - cap.getValue();
                excess += over > TOLERANCE ? 1000 * over / Math.max(1, cap.getValue()) : 0;
            }
            return (int) Math.ceil(excess);
        } catch (InvalidPlanException invalid) {
            throw new IllegalArgumentException("Only a valid plan has a shortfall.", invalid);
        }
    }

    @Override
    public double finishingShare() {
        return goals.tradeoff ? 0.8 : goals.steps ? 0.15 : 0;
    }

    @Override
    public Design finish(Design plan, Delegate delegate) {
        List<Period> periods = goals.steps
                ? Handover.addSteps(this, plan.periods(), delegate, goals.tradeoff ? 0.15 : 1)
                : plan.periods();
        DesignProblem plain =
                with(new Goals(List.of(Metric.WAVELENGTH_LINKS), goals.caps, goals.utilisation, false, false));
        return new Design(periods, goals.tradeoff ? Tradeoff.curve(plain, plan, delegate) : plan.tradeoff());
    }
}
