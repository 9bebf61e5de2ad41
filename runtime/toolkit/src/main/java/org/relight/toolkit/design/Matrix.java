package org.relight.toolkit.design;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.relight.api.network.Traffic;

/** The demands of one period, one for each pair of nodes that has traffic, in the order of their sources. */
public final class Matrix {
    /** The first node of each demand. */
    public final int[] source;

    /** The last node of each demand. */
    public final int[] target;

    /** The traffic of each demand. */
    public final long[] amount;

    /** What the mean number of hops is taken over: all traffic, before it was rounded. */
    public final double total;

    Matrix(Traffic period, ToIntFunction<String> node) {
        Map<Long, Double> sums = new TreeMap<>();
        period.demands()
                .forEach(flow -> sums.merge(
                        (long) node.applyAsInt(flow.from()) << 32 | node.applyAsInt(flow.to()),
                        flow.gbps(),
                        Double::sum));
        double gbps = period.demands().stream().mapToDouble(Traffic.Flow::gbps).sum();
        total = Plant.GBPS * (gbps > 0 ? gbps : 1);
        sums.values().removeIf(sum -> Plant.units(sum) == 0);
        source = sums.keySet().stream().mapToInt(pair -> (int) (pair >> 32)).toArray();
        target = sums.keySet().stream().mapToInt(Long::intValue).toArray();
        amount = sums.values().stream().mapToLong(Plant::units).toArray();
    }

    /** The number of demands. */
    public int size() {
        return amount.length;
    }

    /** The traffic from the nodes of a set to the others. */
    public long leaving(boolean[] inside) {
        long sum = 0;
        for (int k = 0; k < amount.length; k++) {
            sum += inside[source[k]] && !inside[target[k]] ? amount[k] : 0;
        }
        return sum;
    }

    /** The traffic that starts at each node, or that ends there. */
    public long[] byNode(int nodes, boolean starting) {
        long[] sums = new long[nodes];
        for (int k = 0; k < amount.length; k++) {
            sums[starting ? source[k] : target[k]] += amount[k];
        }
        return sums;
    }
}
