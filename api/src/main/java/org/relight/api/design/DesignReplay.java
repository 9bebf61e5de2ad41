package org.relight.api.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.relight.api.input.BadInputException;
import org.relight.api.network.Fibre;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Network;
import org.relight.api.network.Resource;
import org.relight.api.network.Traffic;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.transition.TransitionPlan;

/** Checks a design period by period, and counts its figures. */
final class DesignReplay {
    static final String LIGHTPATHS = "lightpaths";

    private record Pair(String from, String to) {}

    private record Direction(String link, String from) {}

    private record Lit(String source, Direction direction, int wavelength) {}

    private record Carried(String source, Pair hop) {}

    private final DesignProblem problem;
    private final Network network;
    private String where = "";

    DesignReplay(DesignProblem problem) {
        this.problem = problem;
        network = problem.scenario().network();
    }

    List<Map<String, Double>> play(Design plan) throws InvalidPlanException {
        List<Traffic> traffic = problem.scenario().traffic();
        if (plan.periods().size() != traffic.size()) {
            throw fault("It has " + plan.periods().size() + " periods, and the traffic has " + traffic.size());
        }
        List<Map<String, Double>> all = new ArrayList<>();
        List<Lightpath> before = problem.initial().orElse(List.of());
        Map<Lit, Double> litBefore = light(before);
        Map<Carried, Double> carriedBefore = Map.of();
        for (int t = 0; t < traffic.size(); t++) {
            where = "Period " + traffic.get(t).period() + ": ";
            Period period = plan.periods().get(t);
            Map<Lit, Double> lit = light(period.lightpaths());
            checkReserved(lit.keySet());
            Map<Carried, Double> carried = carry(period.flows(), traffic.get(t));
            double wanted = traffic.get(t).demands().stream()
                    .mapToDouble(Traffic.Flow::gbps)
                    .sum();
            Map<Direction, Double> loads = regroup(lit, Lit::direction);
            Map<String, Double> figures = new LinkedHashMap<>();
            figures.put(Metric.WAVELENGTH_LINKS.toString(), sum(lit));
            figures.put(
                    Metric.MAX_LINK_LOAD.toString(),
                    loads.values().stream().max(Double::compare).orElse(0.0));
            figures.put(Metric.HOPS.toString(), sum(carried) / (wanted > 0 ? wanted : 1));
            figures.put(
                    Metric.LIGHTPATH_CHANGES.toString(),
                    t > 0 || problem.initial().isPresent() ? difference(lit, litBefore) : 0);
            figures.put(Metric.ROUTING_CHANGES.toString(), t > 0 ? difference(carried, carriedBefore) : 0);
            figures.put(DesignProblem.UTILISATION, checkCapacity(period.lightpaths(), regroup(carried, Carried::hop)));
            figures.put(LIGHTPATHS, (double) period.lightpaths().size());
            checkSteps(before, period);
            all.add(figures);
            before = period.lightpaths();
            litBefore = lit;
            carriedBefore = carried;
        }
        return all;
    }

    private Map<Lit, Double> light(List<Lightpath> paths) throws InvalidPlanException {
        Map<Lit, Double> lit = new HashMap<>();
        Map<Resource, String> held = new HashMap<>();
        Set<String> ids = new HashSet<>();
        for (Lightpath path : paths) {
            if (path.bidirectional() || path.wavelengths().size() != 1 || !ids.add(path.id())) {
                throw fault(path.id() + " must be one-way, on one wavelength, and listed once");
            }
            for (Resource resource : resources(path)) {
                String other = held.putIfAbsent(resource, path.id());
                if (other != null) {
                    throw fault(path.id() + " uses " + resource + ", and so does " + other);
                }
                if (resource instanceof Resource.Channel channel) {
                    Fibre fibre = channel.fibre();
                    Lit key = new Lit(
                            path.route().get(0), new Direction(fibre.link(), fibre.from()), channel.wavelength());
                    lit.merge(key, 1.0, Double::sum);
                }
            }
        }
        return lit;
    }

    private void checkReserved(Set<Lit> lit) throws InvalidPlanException {
        for (Lit each : lit) {
            if (network.link(each.direction.link).orElseThrow().reserved().contains(each.wavelength)) {
                throw fault("a lightpath from " + each.source + " uses wavelength " + each.wavelength
                        + ", which is reserved on link " + each.direction.link);
            }
        }
    }

    private List<Resource> resources(Lightpath path) throws InvalidPlanException {
        try {
            return network.resources(path);
        } catch (BadInputException unfit) {
            throw new InvalidPlanException(where + unfit.diagnostics().get(0).cause());
        }
    }

    private Map<Carried, Double> carry(List<Flow> flows, Traffic traffic) throws InvalidPlanException {
        Map<Pair, Double> missing = new LinkedHashMap<>();
        traffic.demands()
                .forEach(demand -> missing.merge(new Pair(demand.from(), demand.to()), demand.gbps(), Double::sum));
        Map<Carried, Double> carried = new LinkedHashMap<>();
        for (Flow flow : flows) {
            List<String> via = flow.via();
            if (via.size() < 2 || Set.copyOf(via).size() < via.size() || !(flow.gbps() >= 0)) {
                throw fault("the flow via " + via + " must pass two nodes or more, each once, and not be negative");
            }
            missing.merge(new Pair(via.get(0), via.get(via.size() - 1)), -flow.gbps(), Double::sum);
            for (int i = 1; i < via.size(); i++) {
                carried.merge(new Carried(via.get(0), new Pair(via.get(i - 1), via.get(i))), flow.gbps(), Double::sum);
            }
        }
        for (Map.Entry<Pair, Double> gap : missing.entrySet()) {
            if (!(Math.abs(gap.getValue()) < DesignProblem.TOLERANCE)) {
                throw fault(String.format(
                        Locale.ROOT,
                        "the flows from %s to %s carry %.4f Gb/s too %s",
                        gap.getKey().from,
                        gap.getKey().to,
                        Math.abs(gap.getValue()),
                        gap.getValue() > 0 ? "little" : "much"));
            }
        }
        return carried;
    }

    /** Returns the utilisation. */
    private double checkCapacity(List<Lightpath> paths, Map<Pair, Double> loads) throws InvalidPlanException {
        Map<Pair, Double> parallel = new LinkedHashMap<>();
        paths.forEach(path -> parallel.merge(
                new Pair(path.route().get(0), path.route().get(path.route().size() - 1)), 1.0, Double::sum));
        checkTransceivers(regroup(parallel, Pair::from), "start");
        checkTransceivers(regroup(parallel, Pair::to), "end");
        double highest = 0;
        for (Map.Entry<Pair, Double> load : loads.entrySet()) {
            double count = parallel.getOrDefault(load.getKey(), 0.0);
            if (load.getValue() > count * problem.usableGbps() + DesignProblem.TOLERANCE) {
                throw fault(String.format(
                        Locale.ROOT,
                        "%.4f Gb/s go from %s to %s, on lightpaths that may carry %.4f",
                        load.getValue(),
                        load.getKey().from,
                        load.getKey().to,
                        count * problem.usableGbps()));
            }
            highest = Math.max(highest, load.getValue() / Math.max(1, count));
        }
        return Math.round(1e6
                        * Math.min(highest, problem.usableGbps())
                        / network.capacityGbps().orElseThrow())
                / 1e6;
    }

    private void checkTransceivers(Map<String, Double> counts, String verb) throws InvalidPlanException {
        for (Map.Entry<String, Double> count : counts.entrySet()) {
            int most = network.node(count.getKey()).orElseThrow().transceivers().orElse(Integer.MAX_VALUE);
            if (count.getValue() > most) {
                throw fault(count.getValue().intValue() + " lightpaths " + verb + " at " + count.getKey()
                        + ", which has " + most + " transceivers");
            }
        }
    }

    private void checkSteps(List<Lightpath> before, Period period) throws InvalidPlanException {
        if (period.steps().isPresent()) {
            try {
                Handover.between(problem.scenario(), before, period.lightpaths())
                        .replay(new TransitionPlan(period.steps().get(), Map.of()));
            } catch (InvalidPlanException | BadInputException invalid) {
                throw new InvalidPlanException(where + invalid.getMessage());
            }
        }
    }

    private static <K, G> Map<G, Double> regroup(Map<K, Double> amounts, Function<K, G> group) {
        Map<G, Double> sums = new LinkedHashMap<>();
        amounts.forEach((key, amount) -> sums.merge(group.apply(key), amount, Double::sum));
        return sums;
    }

    private static double sum(Map<?, Double> amounts) {
        return amounts.values().stream().mapToDouble(amount -> amount).sum();
    }

    private static <K> double difference(Map<K, Double> now, Map<K, Double> before) {
        Map<K, Double> change = new LinkedHashMap<>(now);
        before.forEach((key, amount) -> change.merge(key, -amount, Double::sum));
        return change.values().stream().mapToDouble(Math::abs).sum();
    }

    private InvalidPlanException fault(String violation) {
        return new InvalidPlanException(where + violation + ".");
    }
}
