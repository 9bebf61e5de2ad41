package org.relight.api.transition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.relight.api.input.BadInputException;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Resource;
import org.relight.api.network.Scenario;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;

/**
 * Replace the current lightpaths by the target ones, whose ids are unrelated. Only the setups that have something in
 * their way take time, one step each. At such a step, a transceiver that one of those still has to use is dark if its
 * old lightpath is gone, or if this is that very setup. The step's disruption is half their number.
 */
public final class TransitionProblem implements Problem<TransitionPlan> {
    /** The name that solvers register for. */
    public static final String NAME = "transition";

    /** The mean disruption of a step. */
    public static final String MDT = "mdt";

    /** The highest disruption of a step. */
    public static final String MD = "md";

    private final Scenario scenario;
    private final List<String> objectives;
    private final Transceivers transceivers;
    private final List<Pool> pools;

    /** The new lightpaths that are not there yet, each with the old ones that hold its wavelengths. */
    private final Map<Lightpath, List<String>> arriving = new LinkedHashMap<>();

    private final Set<String> leaving = new LinkedHashSet<>();
    private final Map<String, Lightpath> kept = new LinkedHashMap<>();

    private TransitionProblem(Scenario scenario, String objective) {
        this.scenario = scenario;
        objectives = List.of(objective, objective.equals(MDT) ? MD : MDT);
        scenario.holders(scenario.target());
        Map<Resource, Lightpath> held = scenario.holders(scenario.current());
        transceivers = new Transceivers(scenario);
        scenario.current().forEach(path -> leaving.add(path.id()));
        for (Lightpath path : scenario.target()) {
            Set<Resource> channels = channels(path);
            List<Lightpath> victims = channels.stream()
                    .flatMap(channel -> Stream.ofNullable(held.get(channel)))
                    .distinct()
                    .toList();
            if (victims.size() == 1
                    && channels(victims.get(0)).equals(channels)
                    && transceivers.adopt(path, victims.get(0))) {
                leaving.remove(victims.get(0).id());
                kept.put(
                        victims.get(0).id(),
                        path.withTransceivers(
                                transceivers.settled(new Port(path.id(), true)),
                                transceivers.settled(new Port(path.id(), false))));
            } else {
                arriving.put(path, victims.stream().map(Lightpath::id).toList());
            }
        }
        pools = transceivers.pools();
    }

    private Set<Resource> channels(Lightpath path) {
        return new LinkedHashSet<>(
                scenario.network().resources(path.withTransceivers(OptionalInt.empty(), OptionalInt.empty())));
    }

    /**
     * The transition of a scenario, with {@link #MDT} or {@link #MD} as its objective. The other breaks ties.
     *
     * @throws BadInputException if a routing is missing, lightpaths clash, or a node has too few transceivers
     */
    public static TransitionProblem of(Scenario scenario, String objective) {
        if (!objective.equals(MDT) && !objective.equals(MD)) {
            throw new BadInputException("A transition has no objective \"" + objective + "\".", "Choose mdt or md.");
        }
        scenario.requireRoutings("A transition");
        return new TransitionProblem(scenario, objective);
    }

    /** The scenario that it was posed from. */
    public Scenario scenario() {
        return scenario;
    }

    /** The target lightpaths that are there already, with their transceivers, by the id that each has now. */
    public Map<String, Lightpath> kept() {
        return Collections.unmodifiableMap(kept);
    }

    /** The choices of transceivers that the target leaves open. */
    public List<Pool> pools() {
        return pools;
    }

    /** The conflict graph, given a number for each taker of the {@link #pools}. One that has none conflicts with nothing. */
    public List<Conflict> conflicts(Map<Port, Integer> chosen) {
        List<Conflict> conflicts = new ArrayList<>();
        arriving.forEach((path, byWavelength) -> {
            Set<String> victims = new LinkedHashSet<>(byWavelength);
            List<String> donors = new ArrayList<>();
            Transceivers.forEachEnd(List.of(path), (same, port) -> {
                Integer number = transceivers.fixed.containsKey(port) ? transceivers.fixed.get(port) : chosen.get(port);
                if (number != null) {
                    donors.add(transceivers
                            .holders
                            .getOrDefault(Transceivers.Bank.of(path, port.transmitter()), Map.of())
                            .getOrDefault(number, ""));
                }
            });
            donors.stream().filter(donor -> !donor.isEmpty()).forEach(victims::add);
            conflicts.add(new Conflict(path.id(), path.route().size() - 1, List.copyOf(victims), donors));
        });
        return conflicts;
    }

    /**
     * The plan that first sets up what has nothing in its way, and then the given conflicts in turn. It tears an old
     * lightpath down only when it has to.
     *
     * @param order the ids of all conflicts that have victims
     */
    public TransitionPlan plan(List<String> order, Map<Port, Integer> chosen) {
        List<Step> steps = new ArrayList<>();
        Map<String, List<String>> victims = new HashMap<>();
        for (Conflict conflict : conflicts(chosen)) {
            victims.put(conflict.id(), conflict.victims());
            if (conflict.victims().isEmpty()) {
                steps.add(new Step(Action.SETUP, conflict.id()));
            }
        }
        Set<String> live = new LinkedHashSet<>(leaving);
        for (String id : order) {
            victims.getOrDefault(id, List.of()).stream()
                    .filter(live::remove)
                    .forEach(old -> steps.add(new Step(Action.TEARDOWN, old)));
            steps.add(new Step(Action.SETUP, id));
        }
        live.forEach(old -> steps.add(new Step(Action.TEARDOWN, old)));
        return new TransitionPlan(steps, chosen);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> objectives() {
        return objectives;
    }

    /** Gives {@link #MDT}, {@link #MD}, and as {@code conflicting} the number of steps that take time. */
    @Override
    public Map<String, Double> replay(TransitionPlan plan) throws InvalidPlanException {
        Collection<Double> disruptions = disruptions(plan).values();
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put(
                MDT, disruptions.stream().mapToDouble(each -> each).average().orElse(0));
        figures.put(MD, disruptions.stream().mapToDouble(each -> each).max().orElse(0));
        figures.put("conflicting", (double) disruptions.size());
        return figures;
    }

    /** The paper's dis(k) for each setup that takes time, by its id and in order. */
    public Map<String, Double> disruptions(TransitionPlan plan) throws InvalidPlanException {
        checkChoices(plan.transceivers());
        Map<String, Conflict> waiting = new LinkedHashMap<>();
        Map<String, Integer> gifts = new HashMap<>();
        for (Conflict conflict : conflicts(plan.transceivers())) {
            waiting.put(conflict.id(), conflict);
            conflict.donors().forEach(donor -> gifts.merge(donor, 1, Integer::sum));
        }
        Set<String> live = new LinkedHashSet<>(leaving);
        Map<String, Double> disruptions = new LinkedHashMap<>();
        int dark = 0;
        for (Step step : plan.steps()) {
            Conflict conflict = step.action() == Action.SETUP ? waiting.remove(step.id()) : null;
            if (step.action() == Action.TEARDOWN && live.remove(step.id())) {
                dark += gifts.getOrDefault(step.id(), 0);
            } else if (conflict == null || conflict.victims().stream().anyMatch(live::contains)) {
                throw new InvalidPlanException("The step \"" + step.action() + " " + step.id() + "\" "
                        + (conflict == null ? "is not needed, or comes twice." : "has an old lightpath in its way."));
            } else if (!conflict.victims().isEmpty()) {
                int idle = Collections.frequency(conflict.donors(), "");
                disruptions.put(step.id(), (dark + idle) / 2.0);
                dark -= conflict.donors().size() - idle;
            }
        }
        if (!waiting.isEmpty() || !live.isEmpty()) {
            throw new InvalidPlanException("The plan ends without the step \""
                    + (live.isEmpty()
                            ? "setup " + waiting.keySet().iterator().next()
                            : "teardown " + live.iterator().next())
                    + "\".");
        }
        return disruptions;
    }

    private void checkChoices(Map<Port, Integer> chosen) throws InvalidPlanException {
        int takers = 0;
        for (Pool pool : pools) {
            Set<Integer> left = new HashSet<>(pool.numbers());
            for (Port port : pool.takers()) {
                takers++;
                if (!left.remove(chosen.get(port))) {
                    throw new InvalidPlanException(
                            port.lightpath() + " needs a " + (port.transmitter() ? "transmitter" : "receiver")
                                    + " of its own, out of " + pool.numbers() + ".");
                }
            }
        }
        if (chosen.size() > takers) {
            throw new InvalidPlanException("The plan chooses a transceiver that the target does not leave open.");
        }
    }
}
