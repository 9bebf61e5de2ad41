package org.relight.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.design.DesignProblem;
import org.relight.api.design.Metric;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Network;
import org.relight.api.network.Node;
import org.relight.api.network.Resource;
import org.relight.api.network.Traffic;

/**
 * The optimum of a tiny design, by trying every set of lightpaths in every period. The network has one fibre a link, and
 * each period has one source with demands in tens of Gb/s, so that the best routing is a flow of whole units.
 */
final class DesignOracle {
    private static final int UNIT = 10;

    private final DesignProblem problem;
    private final Network network;
    private final List<String> nodes;

    private record Choice(Set<List<Object>> lit, double hops) {}

    DesignOracle(DesignProblem problem) {
        this.problem = problem;
        network = problem.scenario().network();
        nodes = network.nodes().stream().map(Node::id).toList();
    }

    /** Empty if there is no design. */
    List<Double> optimum() {
        List<Lightpath> candidates = new ArrayList<>();
        nodes.forEach(node -> extend(List.of(node), candidates));
        List<List<Lightpath>> sets = new ArrayList<>();
        choose(candidates, List.of(), sets);
        Map<Set<List<Object>>, double[]> best = new HashMap<>();
        best.put(
                problem.initial().map(this::lit).orElse(Set.of()),
                new double[problem.metrics().size()]);
        boolean counting = problem.initial().isPresent();
        for (Traffic traffic : problem.scenario().traffic()) {
            Map<Set<List<Object>>, double[]> next = new HashMap<>();
            for (List<Lightpath> set : sets) {
                double hops = hops(set, traffic);
                if (!Double.isNaN(hops)) {
                    advance(best, new Choice(lit(set), hops), counting, next);
                }
            }
            best = next;
            counting = true;
        }
        return best.values().stream().min(DesignOracle::compare).stream()
                .flatMapToDouble(Arrays::stream)
                .boxed()
                .toList();
    }

    private void advance(
            Map<Set<List<Object>>, double[]> before,
            Choice choice,
            boolean counting,
            Map<Set<List<Object>>, double[]> next) {
        Set<List<Object>> key = problem.metrics().contains(Metric.LIGHTPATH_CHANGES) ? choice.lit : Set.of();
        before.forEach((lit, figures) -> {
            double[] sum = figures.clone();
            for (int i = 0; i < sum.length; i++) {
                sum[i] += switch (problem.metrics().get(i)) {
                    case WAVELENGTH_LINKS -> (double) choice.lit.size();
                    case MAX_LINK_LOAD ->
                        choice.lit.stream()
                                .collect(Collectors.groupingBy(cell -> cell.get(1), Collectors.counting()))
                                .values()
                                .stream()
                                .mapToDouble(count -> (double) count)
                                .max()
                                .orElse(0);
                    case HOPS -> choice.hops;
                    case LIGHTPATH_CHANGES ->
                        counting
                                ? lit.size()
                                        + choice.lit.size()
                                        - 2.0
                                                * lit.stream()
                                                        .filter(choice.lit::contains)
                                                        .count()
                                : 0;
                    case ROUTING_CHANGES ->
                        throw new IllegalArgumentException("Routing changes need a linear program.");
                };
            }
            next.merge(key, sum, (a, b) -> compare(a, b) <= 0 ? a : b);
        });
    }

    private static int compare(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .filter(i -> Math.abs(a[i] - b[i]) > 1e-9)
                .map(i -> Double.compare(a[i], b[i]))
                .findFirst()
                .orElse(0);
    }

    private void extend(List<String> route, List<Lightpath> found) {
        for (String next : nodes) {
            if (!route.contains(next)
                    && !network.linksBetween(route.get(route.size() - 1), next).isEmpty()) {
                List<String> longer =
                        Stream.concat(route.stream(), Stream.of(next)).toList();
                IntStream.rangeClosed(1, network.wavelengths().orElseThrow())
                        .forEach(w -> found.add(Lightpath.of("p", longer, List.of(w))));
                extend(longer, found);
            }
        }
    }

    private void choose(List<Lightpath> candidates, List<Lightpath> chosen, List<List<Lightpath>> sets) {
        sets.add(chosen);
        for (int i = 0; i < candidates.size(); i++) {
            Lightpath path = candidates.get(i);
            List<Lightpath> more =
                    Stream.concat(chosen.stream(), Stream.of(path)).toList();
            List<Resource> taken = network.resources(path);
            if (hasTransceivers(more, each -> each.route().get(0)) && hasTransceivers(more, DesignOracle::last)) {
                choose(
                        candidates.stream()
                                .skip(i + 1L)
                                .filter(other -> Collections.disjoint(taken, network.resources(other)))
                                .toList(),
                        more,
                        sets);
            }
        }
    }

    private boolean hasTransceivers(List<Lightpath> paths, Function<Lightpath, String> end) {
        return network.nodes().stream()
                .allMatch(node ->
                        paths.stream().map(end).filter(node.id()::equals).count()
                                <= node.transceivers().orElse(Integer.MAX_VALUE));
    }

    private static String last(Lightpath path) {
        return path.route().get(path.route().size() - 1);
    }

    private Set<List<Object>> lit(List<Lightpath> paths) {
        Set<List<Object>> lit = new HashSet<>();
        paths.forEach(path -> network.fibres(path)
                .forEach(fibre -> lit.add(List.of(path.route().get(0), fibre, path.wavelengths()))));
        return lit;
    }

    /** The mean hops of a cheapest flow, by successive shortest paths; NaN if the traffic does not fit. */
    private double hops(List<Lightpath> paths, Traffic traffic) {
        int n = nodes.size();
        int[][] room = new int[n][n];
        int[][] flow = new int[n][n];
        paths.forEach(path -> room[nodes.indexOf(path.route().get(0))][nodes.indexOf(last(path))] +=
                (int) problem.usableGbps() / UNIT);
        int hops = 0;
        int units = 0;
        for (Traffic.Flow demand : traffic.demands()) {
            for (int unit = 0; unit < demand.gbps() / UNIT; unit++, units++) {
                OptionalInt more = augment(room, flow, nodes.indexOf(demand.from()), nodes.indexOf(demand.to()));
                if (more.isEmpty()) {
                    return Double.NaN;
                }
                hops += more.getAsInt();
            }
        }
        return (double) hops / Math.max(1, units);
    }

    private static OptionalInt augment(int[][] room, int[][] flow, int source, int target) {
        int n = room.length;
        int[] distance = new int[n];
        int[] before = new int[n];
        Arrays.fill(distance, 2 * n * n);
        distance[source] = 0;
        for (int step = 0; step < n * n * n; step++) {
            int a = step / n % n;
            int b = step % n;
            int through = distance[a] + (flow[b][a] > 0 ? -1 : flow[a][b] < room[a][b] ? 1 : n * n);
            if (distance[a] < n && through < Math.min(n, distance[b])) {
                distance[b] = through;
                before[b] = a;
            }
        }
        for (int b = target; distance[target] < n && b != source; b = before[b]) {
            if (flow[b][before[b]] > 0) {
                flow[b][before[b]]--;
            } else {
                flow[before[b]][b]++;
            }
        }
        return distance[target] < n ? OptionalInt.of(distance[target]) : OptionalInt.empty();
    }
}
