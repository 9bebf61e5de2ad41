package org.relight.heuristics.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.toolkit.design.Light;
import org.relight.toolkit.design.Occupancy;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.graph.IntList;

/** Lightpaths that are lit and darkened one at a time, each on the shortest route that has a wavelength free. */
final class LiveNetwork {
    private final Plant plant;
    private final Occupancy occupancy;
    private final int[] starting;
    private final int[] ending;
    private final List<Map<Integer, Bundle>> bundles = new ArrayList<>();
    private int highest;

    /** The lightpaths from one node to another, and the traffic on them. */
    final class Bundle {
        final int from;
        final int to;
        final Deque<Light> lights = new ArrayDeque<>();
        long load;

        private Bundle(int from, int to) {
            this.from = from;
            this.to = to;
        }

        long spare() {
            return lights.size() * plant.capacity - load;
        }
    }

    LiveNetwork(Plant plant) {
        this.plant = plant;
        occupancy = new Occupancy(plant);
        starting = new int[plant.nodes()];
        ending = new int[plant.nodes()];
        IntStream.range(0, plant.nodes()).forEach(v -> bundles.add(new TreeMap<>()));
        highest = IntStream.range(0, plant.arcs())
                .map(arc -> occupancy.full(arc).length())
                .max()
                .orElse(0);
        for (Light light : plant.initial().orElse(List.of())) {
            if (hasPorts(light.route().from, light.route().to) && occupancy.fits(light)) {
                add(light);
            }
        }
    }

    Bundle bundle(int from, int to) {
        return bundles.get(from).computeIfAbsent(to, key -> new Bundle(from, to));
    }

    /** The bundles that have a lightpath. */
    List<Bundle> lit() {
        return bundles.stream()
                .flatMap(from -> from.values().stream())
                .filter(bundle -> !bundle.lights.isEmpty())
                .toList();
    }

    List<Light> lights() {
        return lit().stream().flatMap(bundle -> bundle.lights.stream()).toList();
    }

    private boolean hasPorts(int from, int to) {
        return starting[from] < plant.ports[from] && ending[to] < plant.ports[to];
    }

    /** Lights one more lightpath between two nodes, if it can. */
    boolean light(int from, int to) {
        List<BitSet[]> levels = hasPorts(from, to) ? flood(from) : List.of();
        for (int hops = 1; hops < levels.size(); hops++) {
            if (!levels.get(hops)[to].isEmpty()) {
                add(trace(levels, hops, to));
                return true;
            }
        }
        return false;
    }

    /** The nodes to which one more lightpath could be lit. */
    int[] reachable(int from) {
        List<BitSet[]> levels = starting[from] < plant.ports[from] ? flood(from) : List.of();
        return IntStream.range(0, plant.nodes())
                .filter(to ->
                        to != from && hasPorts(from, to) && levels.stream().anyMatch(level -> !level[to].isEmpty()))
                .toArray();
    }

    /** For each number of hops, the wavelengths that first get to each node with so many. */
    private List<BitSet[]> flood(int from) {
        BitSet none = new BitSet();
        BitSet[] seen = Stream.generate(BitSet::new).limit(plant.nodes()).toArray(BitSet[]::new);
        seen[from].set(1, Math.min(plant.grid, highest + 1) + 1);
        BitSet[] level = new BitSet[seen.length];
        Arrays.fill(level, none);
        level[from] = (BitSet) seen[from].clone();
        List<BitSet[]> levels = new ArrayList<>();
        BitSet step = new BitSet();
        for (boolean spreading = true; spreading; ) {
            levels.add(level);
            BitSet[] next = new BitSet[seen.length];
            Arrays.fill(next, none);
            spreading = false;
            for (int v = 0; v < seen.length; v++) {
                for (int i = 0; !level[v].isEmpty() && i < plant.out[v].length; i++) {
                    int head = plant.head[plant.out[v][i]];
                    step.clear();
                    step.or(level[v]);
                    step.andNot(occupancy.full(plant.out[v][i]));
                    step.andNot(seen[head]);
                    if (!step.isEmpty()) {
                        seen[head].or(step);
                        step.or(next[head]);
                        next[head] = (BitSet) step.clone();
                        spreading = true;
                    }
                }
            }
            level = next;
        }
        return levels;
    }

    private Light trace(List<BitSet[]> levels, int hops, int to) {
        int wavelength = levels.get(hops)[to].nextSetBit(1);
        int[] arcs = new int[hops];
        for (int hop = hops - 1, node = to; hop >= 0; node = plant.tail[arcs[hop--]]) {
            int arc = 0;
            while (plant.head[arc] != node
                    || !levels.get(hop)[plant.tail[arc]].get(wavelength)
                    || occupancy.full(arc).get(wavelength)) {
                arc++;
            }
            arcs[hop] = arc;
        }
        return new Light(plant.route(arcs), wavelength);
    }

    private void add(Light light) {
        bundle(light.route().from, light.route().to).lights.add(light);
        highest = Math.max(highest, light.wavelength());
        count(light, 1);
    }

    /** Darkens the lightpath of a bundle that was lit last, and returns it. */
    Light darken(Bundle bundle) {
        Light light = bundle.lights.removeLast();
        count(light, -1);
        return light;
    }

    /** Takes back the last {@link #darken}. */
    void relight(Light light) {
        add(light);
    }

    private void count(Light light, int count) {
        occupancy.add(light, count);
        starting[light.route().from] += count;
        ending[light.route().to] += count;
    }

    /** The next node of each bundle from a node that passes a test. */
    int[] neighbours(int from, Predicate<Bundle> test) {
        return bundles.get(from).values().stream()
                .filter(test)
                .mapToInt(bundle -> bundle.to)
                .toArray();
    }

    /** A breadth-first tree, as the node before each: -1 at the root, and at nodes that are not reached. */
    int[] tree(int root, IntFunction<int[]> neighbours) {
        int[] parent = new int[plant.nodes()];
        Arrays.fill(parent, -1);
        IntList queue = new IntList();
        queue.add(root);
        for (int i = 0; i < queue.size() && queue.size() < parent.length; i++) {
            for (int next : neighbours.apply(queue.get(i))) {
                if (next != root && parent[next] < 0) {
                    parent[next] = queue.get(i);
                    queue.add(next);
                }
            }
        }
        return parent;
    }

    /** The nodes from the root of a tree to another; that one alone if it is not reached. */
    static int[] path(int[] parent, int to) {
        int[] back =
                IntStream.iterate(to, node -> node >= 0, node -> parent[node]).toArray();
        return IntStream.range(0, back.length)
                .map(i -> back[back.length - 1 - i])
                .toArray();
    }
}
