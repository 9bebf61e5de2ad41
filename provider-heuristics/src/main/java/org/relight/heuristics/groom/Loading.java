package org.relight.heuristics.groom;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relight.toolkit.design.Haul;
import org.relight.toolkit.design.Light;
import org.relight.toolkit.design.Matrix;
import org.relight.toolkit.design.Outline;

/** Puts a period of a design that another solver made into a {@link Grooming}. */
final class Loading {
    private Loading() {}

    static void load(Grooming grooming, int period, Outline outline) {
        Topology topology = grooming.topology;
        Map<List<Integer>, Set<Trunk>> byEnds = new HashMap<>();
        for (Light light : outline.lights()) {
            Trunk trunk = topology.trunk(light.route());
            topology.light(trunk, period, 1);
            byEnds.computeIfAbsent(List.of(trunk.route.from, trunk.route.to), key -> new LinkedHashSet<>())
                    .add(trunk);
        }
        Map<List<Integer>, List<Haul>> hauls = outline.hauls().stream()
                .collect(Collectors.groupingBy(haul -> List.of(haul.via[0], haul.via[haul.via.length - 1])));
        Matrix traffic = grooming.traffic[period];
        TrafficRouter router = new TrafficRouter(grooming, new SplittableRandom(0));
        for (int k = 0; k < traffic.size(); k++) {
            long left = traffic.amount[k];
            for (Haul haul : hauls.getOrDefault(List.of(traffic.source[k], traffic.target[k]), List.of())) {
                left -= carry(grooming, period, k, haul, Math.min(left, haul.amount), byEnds);
            }
            // What the design left to rounding.
            router.carry(period, k, left, false, Double.POSITIVE_INFINITY);
        }
    }

    /** Spreads a haul over the trunks that join its nodes, and returns how much they had room for. */
    private static long carry(
            Grooming grooming, int period, int demand, Haul haul, long amount, Map<List<Integer>, Set<Trunk>> byEnds) {
        ToLongFunction<Trunk> spare =
                trunk -> trunk.lit[period] * grooming.topology.plant.capacity - trunk.load[period];
        long left = amount;
        while (left > 0) {
            Trunk[] path = IntStream.range(1, haul.via.length)
                    .mapToObj(i -> byEnds.getOrDefault(List.of(haul.via[i - 1], haul.via[i]), Set.of()))
                    .flatMap(trunks -> trunks.stream()
                            .filter(trunk -> spare.applyAsLong(trunk) > 0)
                            .limit(1))
                    .toArray(Trunk[]::new);
            if (path.length < haul.via.length - 1) {
                break;
            }
            long part =
                    Math.min(left, Arrays.stream(path).mapToLong(spare).min().orElseThrow());
            grooming.carry(period, demand, path, path.length, part);
            left -= part;
        }
        return amount - left;
    }
}
