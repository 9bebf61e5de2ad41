package org.relight.toolkit.feedback;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.relight.testkit.Migrations;
import org.relight.toolkit.graph.Digraph;
import org.relight.toolkit.graph.EditableDigraph;

class FeedbackKernelTest {
    @Test
    void liftsSmallestSetsToASmallestSet() {
        int left = 0;
        for (int seed = 0; seed < 1500; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Digraph graph =
                    Digraph.of(Migrations.random(8 + random.nextInt(6), random).graph());
            FeedbackKernel kernel = new FeedbackKernel(new EditableDigraph(graph), () -> false);
            List<int[]> sets =
                    kernel.parts().stream().map(part -> smallest(part.graph())).toList();
            int[] lifted = kernel.lift(sets);
            assertTrue(
                    isAcyclicWithout(
                            graph, Arrays.stream(lifted).map(v -> 1 << v).sum()),
                    "seed " + seed);
            assertEquals(smallest(graph).length, lifted.length, "seed " + seed);
            assertEquals(
                    lifted.length,
                    kernel.offset() + sets.stream().mapToInt(set -> set.length).sum());
            left += sets.size();
        }
        assertTrue(left > 20, "Some parts should survive the reductions: " + left);
    }

    private static int[] smallest(Digraph graph) {
        int best = (1 << graph.size()) - 1;
        for (int set = 0; set < 1 << graph.size(); set++) {
            if (Integer.bitCount(set) < Integer.bitCount(best) && isAcyclicWithout(graph, set)) {
                best = set;
            }
        }
        return BitSet.valueOf(new long[] {best}).stream().toArray();
    }

    private static boolean isAcyclicWithout(Digraph graph, int set) {
        int gone = set;
        for (int before = -1; before != gone; ) {
            before = gone;
            for (int v = 0; v < graph.size(); v++) {
                int heads = 0;
                for (int w : graph.out(v)) {
                    heads |= 1 << w;
                }
                gone |= (heads & ~gone) == 0 ? 1 << v : 0;
            }
        }
        return Integer.bitCount(gone) == graph.size();
    }
}
