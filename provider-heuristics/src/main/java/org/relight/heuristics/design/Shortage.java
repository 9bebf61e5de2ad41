package org.relight.heuristics.design;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relight.toolkit.design.Matrix;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.order.Orders;

/** Finds the node, the cut or the links that prove that a period's traffic cannot be carried. */
final class Shortage {
    private static final int MOST_NAMED = 8;

    private final Plant plant;
    private final Matrix traffic;

    Shortage(Plant plant, int period) {
        this.plant = plant;
        traffic = plant.traffic(period);
    }

    Optional<String> atNodes() {
        for (boolean starting : List.of(true, false)) {
            long[] amounts = traffic.byNode(plant.nodes(), starting);
            for (int v = 0; v < amounts.length; v++) {
                if (plant.needed(amounts[v]) > plant.ports[v]) {
                    return Optional.of(plant.name(v) + (starting ? " sends " : " receives ") + need(amounts[v])
                            + ", and it has transceivers for " + plant.ports[v]);
                }
            }
        }
        return Optional.empty();
    }

    Optional<String> across(boolean[] inside, int[] border, long amount) {
        long room = Arrays.stream(border).mapToLong(arc -> plant.room[arc]).sum();
        if (plant.needed(amount) <= room) {
            return Optional.empty();
        }
        boolean sending =
                2 * IntStream.range(0, inside.length).filter(v -> inside[v]).count() <= inside.length;
        String side = some(IntStream.range(0, inside.length)
                .filter(v -> inside[v] == sending)
                .mapToObj(plant::name)
                .toList());
        return Optional.of("the traffic " + (sending ? "out of " : "into ") + side + " is " + need(amount) + ", and "
                + (border.length == 0
                        ? "no link leads that way"
                        : "there is room for " + room + " on " + links(Arrays.stream(border))));
    }

    /** Several cuts can be short together, though none is alone. */
    Optional<String> overall(Relaxation relaxation) {
        double congestion = plant.grid == Plant.UNLIMITED ? 0 : relaxation.congestion(arc -> plant.room[arc]);
        if (congestion <= 1 + 1e-6) {
            return Optional.empty();
        }
        double[] prices = relaxation.prices();
        IntStream dearest = Arrays.stream(Orders.sortedBy(prices.length, arc -> -prices[arc]))
                .filter(arc -> prices[arc] >= 1);
        return Optional.of(String.format(
                Locale.ROOT,
                "however the traffic is routed, some link needs %.1f%% of its wavelengths. The bottleneck is %s",
                100 * congestion,
                links(dearest)));
    }

    private String need(long amount) {
        return String.format(
                Locale.ROOT, "%.1f Gb/s, which takes %d lightpaths", amount / Plant.GBPS, plant.needed(amount));
    }

    private String links(IntStream arcs) {
        return some(arcs.mapToObj(arc -> plant.link(arc).id() + " (" + plant.name(plant.tail[arc]) + " to "
                        + plant.name(plant.head[arc]) + ")")
                .toList());
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
