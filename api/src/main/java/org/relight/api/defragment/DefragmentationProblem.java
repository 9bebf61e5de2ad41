package org.relight.api.defragment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.relight.api.assign.Assignment;
import org.relight.api.assign.AssignmentProblem;
import org.relight.api.input.BadInputException;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.migrate.Playback;
import org.relight.api.migrate.Step;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Placement;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;

/**
 * Rearrange the current lightpaths by steps after each of which the network is valid. The aim is a low highest wavelength
 * or, if something is to be drained or admitted, to do that in few moves. A plan that does only some of that is partial.
 */
public final class DefragmentationProblem implements Problem<Defragmentation> {
    /** The name that solvers register for. */
    public static final String NAME = "defragment";

    /** The highest wavelength in use at the end. */
    public static final String WAVELENGTHS = "wavelengths";

    /** The moves and restorations. */
    public static final String MOVES = "moves";

    /** The figure for the connections that are left on drained links, and could have a place elsewhere. */
    public static final String STRANDED = "stranded";

    /** The figure for the demands that are not admitted. */
    public static final String BLOCKED = "blocked";

    private final Scenario scenario;
    private final Drain drain;
    private final boolean admitting;
    private final int maxMoves;
    private final int maxInterruptions;

    private DefragmentationProblem(
            Scenario scenario, Drain drain, boolean admitting, int maxMoves, int maxInterruptions) {
        this.scenario = scenario;
        this.drain = drain;
        this.admitting = admitting;
        this.maxMoves = maxMoves;
        this.maxInterruptions = maxInterruptions;
    }

    /**
     * The problem of lowering the highest wavelength of a scenario's current lightpaths, without interruption.
     *
     * @throws BadInputException if it has none, or they clash
     */
    public static DefragmentationProblem of(Scenario scenario) {
        if (!scenario.has(Scenario.Part.CURRENT)) {
            throw new BadInputException(
                    scenario.origin(),
                    "There are no \"current\" lightpaths.",
                    "Add them, or name the file that has them as one more input.");
        }
        scenario.holders(scenario.current());
        scenario.requireMovable();
        return new DefragmentationProblem(
                scenario, Drain.of(scenario.network(), List.of()), false, Integer.MAX_VALUE, 0);
    }

    /**
     * This problem with links and nodes to clear, by their ids.
     *
     * @throws BadInputException if an id is neither
     */
    public DefragmentationProblem draining(List<String> ids) {
        return new DefragmentationProblem(
                scenario, Drain.of(scenario.network(), ids), admitting, maxMoves, maxInterruptions);
    }

    /**
     * This problem with room to be made for the scenario's demands, whatever their times.
     *
     * @throws BadInputException if it has none, or one has the id of a current lightpath
     */
    public DefragmentationProblem admitting() {
        AssignmentProblem.of(scenario);
        Set<String> live = scenario.current().stream().map(Lightpath::id).collect(Collectors.toSet());
        for (Demand demand : scenario.demands()) {
            if (live.contains(demand.id())) {
                throw new BadInputException(
                        scenario.originOf(demand),
                        "Demand " + demand.id() + " has the id of a current lightpath.",
                        "Rename it, or remove it if it is lit.");
            }
        }
        return new DefragmentationProblem(scenario, drain, true, maxMoves, maxInterruptions);
    }

    /** This problem with limits on the moves and on the interruptions of a valid plan. */
    public DefragmentationProblem within(int moves, int interruptions) {
        if (moves < 0 || interruptions < 0) {
            throw new BadInputException("A limit on moves or interruptions is negative.", "Give 0 or more.");
        }
        return new DefragmentationProblem(scenario, drain, admitting, moves, interruptions);
    }

    /** The scenario that it was posed from. */
    public Scenario scenario() {
        return scenario;
    }

    /** What is to be cleared. */
    public Drain drain() {
        return drain;
    }

    /** The demands to make room for. */
    public List<Demand> demands() {
        return admitting ? scenario.demands().stream().map(Demand::permanent).toList() : List.of();
    }

    /** Whether the aim is a low highest wavelength. */
    public boolean isCompacting() {
        return !admitting && drain.isEmpty();
    }

    /** The most moves and restorations. */
    public int maxMoves() {
        return maxMoves;
    }

    /** The most interruptions. */
    public int maxInterruptions() {
        return maxInterruptions;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> objectives() {
        List<String> objectives = isCompacting()
                ? List.of(WAVELENGTHS, MOVES, MigrationProblem.TOTAL)
                : List.of(MOVES, MigrationProblem.TOTAL);
        return objectives.subList(0, objectives.size() - (maxInterruptions > 0 ? 0 : 1));
    }

    /**
     * Gives the {@link #MOVES}, the peak and the total of the interruptions, the figures of {@link #measure} at the end,
     * and what is {@link #STRANDED} or {@link #BLOCKED} if anything was to be drained or admitted.
     */
    @Override
    public Map<String, Double> replay(Defragmentation plan) throws InvalidPlanException {
        Playback playback = play(plan.steps());
        List<Lightpath> end = new ArrayList<>(playback.live().values());
        checkAdmitted(end, plan.admitted());
        end.addAll(plan.admitted());
        Map<String, Double> figures = new LinkedHashMap<>(measure(end));
        figures.put(MOVES, (double) (plan.steps().size() - playback.total()));
        figures.put(MigrationProblem.PEAK, (double) playback.peak());
        figures.put(MigrationProblem.TOTAL, (double) playback.total());
        if (!drain.isEmpty()) {
            figures.put(STRANDED, (double) stranded(plan));
        }
        if (admitting) {
            figures.put(BLOCKED, (double)
                    (scenario.demands().size() - plan.admitted().size()));
        }
        return figures;
    }

    private Playback play(List<Step> steps) throws InvalidPlanException {
        Playback playback = new Playback(scenario);
        for (int number = 1; number <= steps.size(); number++) {
            Step step = steps.get(number - 1);
            String where = "Step " + number + " (" + step.action() + " " + step.id() + "): ";
            if (!(step.to().isPresent() ? Set.of(Action.MOVE, Action.RESTORE) : Set.of(Action.INTERRUPT))
                    .contains(step.action())) {
                throw new InvalidPlanException(
                        where + "a step is a move or a restoration with a \"to\", or an interruption.");
            }
            playback.take(step);
            if (Optional.ofNullable(playback.live().get(step.id()))
                    .filter(drain::isUsedBy)
                    .isPresent()) {
                throw new InvalidPlanException(where + "it goes onto what is being drained.");
            }
        }
        if (!playback.down().isEmpty()) {
            throw new InvalidPlanException(playback.down().keySet().iterator().next() + " is never restored.");
        }
        if (playback.total() > maxInterruptions || steps.size() - playback.total() > maxMoves) {
            throw new InvalidPlanException("It has " + (steps.size() - playback.total()) + " moves and "
                    + playback.total() + " interruptions, which is more than allowed.");
        }
        return playback;
    }

    private void checkAdmitted(List<Lightpath> live, List<Lightpath> admitted) throws InvalidPlanException {
        if (!admitted.isEmpty()) {
            ScenarioBuilder after =
                    Scenario.builder().network(scenario.network()).declare(Scenario.Part.DEMANDS);
            live.forEach(after::current);
            demands().forEach(after::demand);
            AssignmentProblem.of(after.build()).replay(new Assignment(admitted));
            if (admitted.stream().anyMatch(drain::isUsedBy)) {
                throw new InvalidPlanException("A demand is admitted onto what is being drained.");
            }
        }
    }

    /** The {@link #WAVELENGTHS}, the {@code wavelength-links} and the {@code fragmentation} of some lightpaths. */
    public Map<String, Double> measure(List<Lightpath> paths) {
        return SpectrumUse.of(scenario, paths);
    }

    /** Where the current lightpaths are after a valid plan. */
    public List<Lightpath> outcome(Defragmentation plan) {
        Map<String, Placement> places = new HashMap<>();
        plan.steps().forEach(step -> step.to().ifPresent(place -> places.put(step.id(), place)));
        return scenario.current().stream()
                .map(path ->
                        Optional.ofNullable(places.get(path.id())).map(path::at).orElse(path))
                .toList();
    }

    /** The steps that undo those of a valid plan, in reverse order and in no stages. */
    public List<Step> back(Defragmentation plan) {
        Map<String, Placement> places = new HashMap<>();
        scenario.current().forEach(path -> places.put(path.id(), path.placement()));
        Deque<Step> back = new ArrayDeque<>();
        for (Step step : plan.steps()) {
            Action action = step.action() == Action.MOVE
                    ? Action.MOVE
                    : step.action() == Action.RESTORE ? Action.INTERRUPT : Action.RESTORE;
            back.push(new Step(
                    action,
                    step.id(),
                    0,
                    Optional.ofNullable(places.get(step.id())).filter(any -> action != Action.INTERRUPT)));
            step.to().ifPresent(place -> places.put(step.id(), place));
        }
        return List.copyOf(back);
    }

    private int stranded(Defragmentation plan) {
        return drain.isEmpty()
                ? 0
                : (int) outcome(plan).stream()
                        .filter(path -> drain.isUsedBy(path) && !drain.isEndOf(path))
                        .count();
    }

    /** What is stranded or blocked. A connection that ends at a drained node has nowhere to go, and does not count. */
    @Override
    public int shortfall(Defragmentation plan) {
        return stranded(plan)
                + (admitting ? scenario.demands().size() - plan.admitted().size() : 0);
    }

    /** Numbers the stages. */
    @Override
    public Defragmentation tidy(Defragmentation plan) {
        try {
            return new Defragmentation(Playback.staged(scenario, plan.steps()), plan.admitted());
        } catch (InvalidPlanException invalid) {
            return plan;
        }
    }
}
