package org.relight.api.assign;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.relight.api.network.Demand;
import org.relight.api.network.Link;
import org.relight.api.network.Network;

/** Whether a demand has any route at all. */
final class Reach {
    /** Lengths are sums of doubles, so a route may exceed a reach by this part. */
    static final double TOLERANCE = 1e-9;

    private Reach() {}

    static boolean isWithin(double km, Demand demand) {
        return km <= demand.maxKm().orElse(Double.POSITIVE_INFINITY) * (1 + TOLERANCE);
    }

    /** After each round, the table holds the shortest distances with at most that many hops. */
    static Optional<String> obstacle(Network network, Demand demand) {
        Map<String, Double> km = Map.of(demand.from(), 0.0);
        int fewestHops = 0;
        for (int hops = 1; ; hops++) {
            Map<String, Double> next = new HashMap<>(km);
            for (Link link : network.links()) {
                if (!link.oneWay() || !demand.bidirectional()) {
                    extend(km, next, link.from(), link.to(), link);
                }
                if (!link.oneWay()) {
                    extend(km, next, link.to(), link.from(), link);
                }
            }
            Double length = next.get(demand.to());
            if (length != null && hops <= demand.maxHops().orElse(hops) && isWithin(length, demand)) {
                return Optional.empty();
            }
            fewestHops = length != null && fewestHops == 0 ? hops : fewestHops;
            if (next.equals(km)) {
                return Optional.of(
                        length == null
                                ? demand.from() + " is not connected to " + demand.to()
                                        + (demand.bidirectional() ? " both ways" : "")
                                : "no route is within its reach; the fewest hops are " + fewestHops
                                        + (demand.maxKm().isEmpty()
                                                ? ""
                                                : ", and the shortest route has " + Math.round(length) + " km"));
            }
            km = next;
        }
    }

    private static void extend(Map<String, Double> km, Map<String, Double> next, String from, String to, Link link) {
        Double before = km.get(from);
        if (before != null) {
            next.merge(to, before + link.km().orElse(0), Math::min);
        }
    }
}
