package org.relight.exact.design;

import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relight.toolkit.design.Plant;

/** The pairs of nodes, or the arcs, that a model's traffic or lightpaths run over. */
final class Edges {
    final int[] tail;
    final int[] head;
    final int nodes;

    private Edges(int nodes, int[] tail, int[] head) {
        this.nodes = nodes;
        this.tail = tail;
        this.head = head;
    }

    static Edges arcs(Plant plant) {
        return new Edges(plant.nodes(), plant.tail, plant.head);
    }

    static Edges pairs(int nodes) {
        int[] pairs = IntStream.range(0, nodes * nodes)
                .filter(pair -> pair / nodes != pair % nodes)
                .toArray();
        return new Edges(
                nodes,
                Arrays.stream(pairs).map(pair -> pair / nodes).toArray(),
                Arrays.stream(pairs).map(pair -> pair % nodes).toArray());
    }

    int size() {
        return tail.length;
    }

    /** For each node, what flows in less what flows out. */
    Program.Sum[] inflows(IntFunction<@Nullable MPVariable> flow) {
        Program.Sum[] inflows = Stream.generate(Program.Sum::new).limit(nodes).toArray(Program.Sum[]::new);
        for (int edge = 0; edge < size(); edge++) {
            inflows[head[edge]].add(flow.apply(edge), 1);
            inflows[tail[edge]].add(flow.apply(edge), -1);
        }
        return inflows;
    }

    /**
     * Takes paths out of the flow from one source, the shortest first, until they carry an amount to a node. What is
     * never taken is a circulation. Returns how much is missing.
     */
    long extract(long[] flow, int source, int target, long amount, BiConsumer<int[], Long> found) {
        long left = amount;
        for (int[] path = shortest(flow, source, target);
                left > 0 && path.length > 0;
                path = shortest(flow, source, target)) {
            long part = Math.min(
                    left,
                    Arrays.stream(path).mapToLong(edge -> flow[edge]).min().orElseThrow());
            Arrays.stream(path).forEach(edge -> flow[edge] -= part);
            found.accept(path, part);
            left -= part;
        }
        return left;
    }

    private int[] shortest(long[] flow, int source, int target) {
        int[] hops = new int[nodes];
        int[] via = new int[nodes];
        Arrays.fill(hops, -1);
        hops[source] = 0;
        for (int level = 0, reached = 1; reached > 0 && hops[target] < 0; level++) {
            reached = 0;
            for (int edge = 0; edge < size(); edge++) {
                if (flow[edge] > 0 && hops[tail[edge]] == level && hops[head[edge]] < 0) {
                    hops[head[edge]] = level + 1;
                    via[head[edge]] = edge;
                    reached++;
                }
            }
        }
        int[] path = new int[Math.max(0, hops[target])];
        for (int hop = path.length - 1, node = target; hop >= 0; node = tail[via[node]]) {
            path[hop--] = via[node];
        }
        return path;
    }
}
