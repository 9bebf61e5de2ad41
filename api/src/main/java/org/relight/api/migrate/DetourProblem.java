package org.relight.api.migrate;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.relight.api.input.BadInputException;
import org.relight.api.network.Scenario;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;

/**
 * A migration in which a connection may be parked: moved to spare resources for a while, to break a cycle of waits without
 * an interruption. The bounds of a plain migration do not hold here, so it has solvers of its own.
 */
public final class DetourProblem implements Problem<MigrationPlan> {
    /** The name that solvers register for. */
    public static final String NAME = "migrate-detours";

    /** The number of extra moves. It breaks the ties that peak and total leave. */
    public static final String PARKS = "parks";

    private final MigrationProblem plain;

    private DetourProblem(MigrationProblem plain) {
        this.plain = plain;
    }

    /**
     * A migration with detours allowed. Its objective and its highest peak stay.
     *
     * @throws BadInputException if it is a bare digraph, or counts the cost of recalibration
     */
    public static DetourProblem of(MigrationProblem plain) {
        Scenario scenario = plain.scenario();
        if (scenario.has(Scenario.Part.DEPENDENCIES)) {
            throw new BadInputException(
                    scenario.origin(),
                    "A bare digraph has no spare resources for a detour.",
                    "Give the network and both routings.");
        }
        if (plain.loads().isPresent()) {
            throw new BadInputException(
                    "Detours and the cost of recalibration do not combine.", "Ask for one or the other.");
        }
        scenario.requireMovable();
        return new DetourProblem(plain);
    }

    /** The same migration without detours. */
    public MigrationProblem plain() {
        return plain;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> objectives() {
        return Stream.concat(plain.objectives().stream(), Stream.of(PARKS)).toList();
    }

    @Override
    public Map<String, Double> replay(MigrationPlan plan) throws InvalidPlanException {
        DependencyGraph graph = plain.graph();
        Playback playback = new Playback(plain.scenario());
        BitSet finished = new BitSet();
        double parks = 0;
        for (int number = 1; number <= plan.steps().size(); number++) {
            Step step = plan.steps().get(number - 1);
            int v = graph.indexOf(step.id());
            boolean aside = step.action() == Action.PARK || step.action() == Action.INTERRUPT;
            Action last = aside || step.action() == Action.RESTORE ? Action.MOVE : step.action();
            if (v < 0
                    || finished.get(v)
                    || last != graph.action(v)
                    || step.to().isPresent() != (step.action() == Action.PARK)) {
                throw new InvalidPlanException(
                        "Step " + number + " (" + step.action() + " " + step.id()
                                + "): the connection has no use for it, or it is a park without a \"to\" or another step with one.");
            }
            playback.take(step);
            finished.set(v, !aside);
            parks += step.action() == Action.PARK ? 1 : 0;
        }
        if (finished.nextClearBit(0) < graph.size()) {
            throw new InvalidPlanException(
                    "The plan never brings " + graph.id(finished.nextClearBit(0)) + " to its target.");
        }
        if (playback.peak() > plain.maxPeak().orElse(Integer.MAX_VALUE)) {
            throw new InvalidPlanException(playback.peak() + " connections are down at once, and at most "
                    + plain.maxPeak().getAsInt() + " may be.");
        }
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put(MigrationProblem.PEAK, (double) playback.peak());
        figures.put(MigrationProblem.TOTAL, (double) playback.total());
        figures.put(PARKS, parks);
        return figures;
    }

    /** Numbers the stages. */
    @Override
    public MigrationPlan tidy(MigrationPlan plan) {
        try {
            return new MigrationPlan(Playback.staged(plain.scenario(), plan.steps()));
        } catch (InvalidPlanException invalid) {
            return plan;
        }
    }
}
