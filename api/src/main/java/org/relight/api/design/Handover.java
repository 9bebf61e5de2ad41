package org.relight.api.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.api.problem.Delegate;
import org.relight.api.transition.Port;
import org.relight.api.transition.TransitionPlan;
import org.relight.api.transition.TransitionProblem;

/** The way from the lightpaths of one period to those of the next, as a {@link TransitionProblem}. */
final class Handover {
    private Handover() {}

    /** One lightpath for each direction and wavelength. Only the first of them keeps the transceivers. */
    static List<Lightpath> simplex(List<Lightpath> paths) {
        Set<String> taken = paths.stream().map(Lightpath::id).collect(Collectors.toCollection(HashSet::new));
        List<Lightpath> parts = new ArrayList<>();
        for (Lightpath path : paths) {
            int number = 0;
            for (boolean back : path.bidirectional() ? List.of(false, true) : List.of(false)) {
                for (int wavelength : path.wavelengths()) {
                    String id = path.id();
                    if (++number > 1) {
                        for (id += "/" + number; !taken.add(id); ) {
                            id += "'";
                        }
                    }
                    Lightpath part = Lightpath.of(id, oriented(path.route(), back), List.of(wavelength))
                            .withHops(oriented(path.links(), back), oriented(path.fibres(), back));
                    parts.add(number == 1 ? part.withTransceivers(path.transmitter(), path.receiver()) : part);
                }
            }
        }
        return List.copyOf(parts);
    }

    private static <T> List<T> oriented(List<T> hops, boolean back) {
        List<T> copy = new ArrayList<>(hops);
        if (back) {
            Collections.reverse(copy);
        }
        return copy;
    }

    static TransitionProblem between(Scenario scenario, List<Lightpath> before, List<Lightpath> after) {
        ScenarioBuilder pair = Scenario.builder()
                .at(scenario.origin())
                .network(scenario.network())
                .declare(Scenario.Part.CURRENT)
                .declare(Scenario.Part.TARGET);
        before.forEach(pair::current);
        after.forEach(pair::target);
        return TransitionProblem.of(pair.build(), TransitionProblem.MDT);
    }

    /** The transceivers that one transition chooses go into the lightpaths, where the next one finds them. */
    static List<Period> addSteps(DesignProblem problem, List<Period> periods, Delegate delegate, double share) {
        List<Period> done = new ArrayList<>();
        List<Lightpath> before = problem.initial().orElse(List.of());
        for (Period period : periods) {
            TransitionProblem transition = between(problem.scenario(), before, period.lightpaths());
            Optional<TransitionPlan> plan = delegate.delegate(
                            transition, share / (periods.size() - share * done.size()), any -> false)
                    .plan();
            if (plan.isEmpty()) {
                return periods;
            }
            Map<String, Lightpath> kept = new HashMap<>();
            transition.kept().values().forEach(path -> kept.put(path.id(), path));
            before = period.lightpaths().stream()
                    .map(path -> kept.getOrDefault(path.id(), path))
                    .map(path -> path.withTransceivers(
                            chosen(plan.get(), new Port(path.id(), true), path.transmitter()),
                            chosen(plan.get(), new Port(path.id(), false), path.receiver())))
                    .toList();
            boolean fromNothing = done.isEmpty() && problem.initial().isEmpty();
            done.add(new Period(
                    before, period.flows(), plan.filter(any -> !fromNothing).map(TransitionPlan::steps)));
        }
        return done;
    }

    private static OptionalInt chosen(TransitionPlan plan, Port port, OptionalInt otherwise) {
        Integer number = plan.transceivers().get(port);
        return number == null ? otherwise : OptionalInt.of(number);
    }
}
