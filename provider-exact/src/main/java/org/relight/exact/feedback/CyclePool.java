package org.relight.exact.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.ShortestPaths;

/**
 * The constraints of a covering program for a feedback vertex set: of each clique of mutual vertices all but one are
 * taken, and of each cycle at least one. There are too many cycles to list, so they are added as solutions miss them.
 */
final class CyclePool {
    /** A cycle counts as missed below this weight. */
    private static final double COVERED = 1 - 1e-3;

    /** Added to each weight, so that of two equally light cycles the shorter is found. */
    private static final double TIE_BREAK = 1e-6;

    private static final int LONGEST = 16;
    private static final long EFFORT_PER_ROW = 2000;

    private final Digraph graph;
    private final ShortestPaths paths;
    private final ShortCycles cycles;
    private final Set<List<Integer>> known = new HashSet<>();
    private final List<Row> rows = new ArrayList<>();

    private long effortLeft;

    /** At least so many of these vertices are taken. */
    record Row(List<Integer> vertices, int least) {}

    CyclePool(Digraph graph) {
        this.graph = graph;
        paths = new ShortestPaths(graph);
        cycles = new ShortCycles(graph.size(), graph::out);
        coverMutualPairs();
    }

    /** All rows so far. New ones are added at the end. */
    List<Row> rows() {
        return rows;
    }

    /** Adds, for each vertex, the lightest cycle through it if the weights do not cover that. Returns how many were new. */
    int separate(double[] weight, BooleanSupplier stopped) {
        int before = rows.size();
        double[] length =
                Arrays.stream(weight).map(x -> Math.max(0, x) + TIE_BREAK).toArray();
        for (int start = 0; start < graph.size() && !stopped.getAsBoolean(); start++) {
            paths.search(start, length, COVERED);
            for (int i = 1; i < paths.reachedCount(); i++) {
                if (graph.hasArc(paths.reached(i), start)) {
                    List<Integer> cycle = new ArrayList<>(List.of(start));
                    for (int v = paths.reached(i); v != start; v = paths.parent(v)) {
                        cycle.add(v);
                    }
                    addChordless(cycle);
                    break;
                }
            }
        }
        return rows.size() - before;
    }

    /** Adds the chordless cycles in order of length, up to a number of rows and a limited effort. */
    void addShortest(int mostRows, BooleanSupplier stopped) {
        effortLeft = EFFORT_PER_ROW * mostRows;
        int[] path = new int[LONGEST];
        for (int length = 3; length <= LONGEST && rows.size() < mostRows && effortLeft > 0; length++) {
            for (int start = 0;
                    start < graph.size() && rows.size() < 2 * mostRows && !stopped.getAsBoolean();
                    start++) {
                path[0] = start;
                extend(path, 1, length);
            }
        }
    }

    /** Extends a chordless path whose first vertex is its lowest. */
    private void extend(int[] path, int size, int length) {
        for (int next : graph.out(path[size - 1])) {
            boolean fits = effortLeft-- > 0 && next > path[0] && graph.hasArc(next, path[0]) == (size + 1 == length);
            for (int i = 0; fits && i < size; i++) {
                fits = next != path[i]
                        && (i == size - 1 || !graph.hasArc(path[i], next))
                        && (i == 0 || !graph.hasArc(next, path[i]));
            }
            if (fits) {
                path[size] = next;
                if (size + 1 == length) {
                    add(Arrays.stream(path, 0, length).boxed().toList(), 1);
                } else {
                    extend(path, size + 1, length);
                }
            }
        }
    }

    private void addChordless(List<Integer> cycle) {
        Set<Integer> members = new HashSet<>(cycle);
        int[] shortest = cycles.through(cycle.get(0), members::contains);
        for (int v : cycle) {
            int[] other = cycles.through(v, members::contains);
            shortest = other.length < shortest.length ? other : shortest;
        }
        add(Arrays.stream(shortest).boxed().toList(), 1);
    }

    private void coverMutualPairs() {
        Set<Long> covered = new HashSet<>();
        for (int a = 0; a < graph.size(); a++) {
            for (int b : graph.out(a)) {
                if (a < b && graph.hasArc(b, a) && !covered.contains(pair(a, b))) {
                    List<Integer> clique = new ArrayList<>(List.of(a, b));
                    for (int c : graph.out(a)) {
                        if (clique.stream().allMatch(v -> v != c && graph.hasArc(v, c) && graph.hasArc(c, v))) {
                            clique.add(c);
                        }
                    }
                    clique.forEach(v -> clique.forEach(w -> covered.add(pair(v, w))));
                    add(clique, clique.size() - 1);
                }
            }
        }
    }

    private long pair(int a, int b) {
        return (long) a * graph.size() + b;
    }

    private void add(List<Integer> vertices, int least) {
        List<Integer> sorted = vertices.stream().sorted().toList();
        if (known.add(sorted)) {
            rows.add(new Row(sorted, least));
        }
    }
}
