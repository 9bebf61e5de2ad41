package org.relight.toolkit.migrate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.relight.toolkit.graph.Digraph;

/** The strategies for one part that no other beats in both peak and total. */
public final class Front {
    private final Digraph graph;
    private final List<Strategy> strategies = new ArrayList<>();

    Front(Digraph graph) {
        this.graph = graph;
    }

    /** The part's digraph. */
    public Digraph graph() {
        return graph;
    }

    /** Keeps a strategy unless another is as good in both figures, and says whether it did. */
    public boolean add(Strategy found) {
        for (Strategy known : strategies) {
            if (known.peak() <= found.peak() && known.total() <= found.total()) {
                return false;
            }
        }
        strategies.removeIf(known -> found.peak() <= known.peak() && found.total() <= known.total());
        return strategies.add(found);
    }

    /** Adds the quick strategies that interrupt only allowed vertices. The others must hold no cycle. */
    void addFirstPlans(IntPredicate allowed) {
        add(Strategy.interrupting(graph, QuickOrder.of(graph, allowed)));
        add(Strategy.interrupting(graph, SweepOrder.of(graph, allowed)));
    }

    /** The strategy with the lowest peak. */
    public Strategy lowestPeak() {
        return within(0);
    }

    /** The strategy with the lowest total. */
    public Strategy lowestTotal() {
        return within(Integer.MAX_VALUE);
    }

    /** The lowest total within a peak or, if no strategy keeps within it, the lowest peak. */
    public Strategy within(int peak) {
        Strategy best = strategies.get(0);
        for (Strategy other : strategies) {
            boolean higherFits = other.peak() > best.peak() && other.peak() <= peak;
            boolean lowerNeeded = other.peak() < best.peak() && best.peak() > peak;
            if (higherFits || lowerNeeded) {
                best = other;
            }
        }
        return best;
    }
}
