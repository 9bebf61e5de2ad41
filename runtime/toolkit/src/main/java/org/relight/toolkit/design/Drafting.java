package org.relight.toolkit.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relight.api.design.Design;
import org.relight.api.design.Flow;
import org.relight.api.design.Period;
import org.relight.api.network.Lightpath;

/** Turns outlines into a design, period by period. A lightpath that stays keeps its id and its fibres. */
public final class Drafting {
    private final Plant plant;
    private final Set<String> takenIds = new HashSet<>();
    private Map<Light, Deque<Lightpath>> live = new HashMap<>();
    private int lastNumber;

    Drafting(Plant plant, List<Lightpath> initial) {
        this.plant = plant;
        for (Lightpath path : initial) {
            takenIds.add(path.id());
            live.computeIfAbsent(plant.light(path), key -> new ArrayDeque<>()).add(path);
        }
    }

    /** The design for outlines whose lightpaths have their wavelengths. */
    public static Design design(Plant plant, List<Outline> outlines) {
        Drafting drafting = new Drafting(plant, plant.problem.initial().orElse(List.of()));
        List<Period> periods = new ArrayList<>();
        outlines.forEach(outline ->
                periods.add(new Period(drafting.lightpaths(outline.lights()), drafting.flows(outline.hauls()))));
        return new Design(periods);
    }

    /** The reverse, for a valid design. */
    public static List<Outline> outlines(Plant plant, Design design) {
        IdentityHashMap<Lightpath, Light> known = new IdentityHashMap<>();
        List<Outline> outlines = new ArrayList<>();
        for (Period period : design.periods()) {
            outlines.add(new Outline(
                    period.lightpaths().stream()
                            .map(path -> known.computeIfAbsent(path, plant::light))
                            .toList(),
                    period.flows().stream()
                            .map(flow -> new Haul(
                                    flow.via().stream().mapToInt(plant::node).toArray(), Plant.units(flow.gbps())))
                            .filter(haul -> haul.amount > 0)
                            .toList()));
        }
        return outlines;
    }

    List<Lightpath> lightpaths(List<Light> lights) {
        Map<Light, Deque<Lightpath>> next = new HashMap<>();
        Map<Long, BitSet> fibres = new HashMap<>();
        List<Lightpath> paths = new ArrayList<>();
        List<Light> fresh = new ArrayList<>();
        for (Light light : lights) {
            Deque<Lightpath> twins = live.get(light);
            if (twins == null || twins.isEmpty()) {
                fresh.add(light);
                continue;
            }
            Lightpath path = twins.remove();
            for (int hop = 0; hop < light.route().hops(); hop++) {
                taken(fibres, light, hop)
                        .set(path.fibres().isEmpty() ? 1 : path.fibres().get(hop));
            }
            paths.add(path);
            next.computeIfAbsent(light, key -> new ArrayDeque<>(2)).add(path);
        }
        for (Light light : fresh) {
            Lightpath path = create(light, fibres);
            paths.add(path);
            next.computeIfAbsent(light, key -> new ArrayDeque<>(2)).add(path);
        }
        live = next;
        return paths;
    }

    private BitSet taken(Map<Long, BitSet> fibres, Light light, int hop) {
        return fibres.computeIfAbsent(
                (long) light.wavelength() * plant.arcs() + light.route().arcs[hop], key -> new BitSet());
    }

    private Lightpath create(Light light, Map<Long, BitSet> fibres) {
        List<String> route = new ArrayList<>(List.of(plant.name(light.route().from)));
        List<String> links = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        for (int arc : light.route().arcs) {
            BitSet taken = taken(fibres, light, links.size());
            numbers.add(taken.nextClearBit(1));
            taken.set(taken.nextClearBit(1));
            links.add(plant.link(arc).id());
            route.add(plant.name(plant.head[arc]));
        }
        String id;
        do {
            id = "p" + ++lastNumber;
        } while (takenIds.contains(id));
        return plant.problem
                .scenario()
                .network()
                .terse(Lightpath.of(id, route, List.of(light.wavelength())).withHops(links, numbers));
    }

    private List<Flow> flows(List<Haul> hauls) {
        Map<List<String>, Long> amounts = new LinkedHashMap<>();
        hauls.forEach(haul ->
                amounts.merge(Arrays.stream(haul.via).mapToObj(plant::name).toList(), haul.amount, Long::sum));
        List<Flow> flows = new ArrayList<>();
        amounts.forEach((via, amount) -> flows.add(new Flow(via, amount / Plant.GBPS)));
        return flows;
    }
}
