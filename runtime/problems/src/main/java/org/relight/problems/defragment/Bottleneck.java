package org.relight.problems.defragment;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.problems.Wording;

/** Finds the full links that shut a demand in. */
final class Bottleneck {
    private static final int MOST_NAMED = 6;

    private Bottleneck() {}

    /** Empty if some route has enough free wavelengths on every link, though not the same ones. */
    static Optional<String> describe(DefragmentationProblem problem, List<Lightpath> live, Demand demand) {
        Network network = problem.scenario().network();
        Map<List<String>, Long> held = new HashMap<>();
        live.stream()
                .filter(path -> !path.id().equals(demand.id()))
                .forEach(path -> network.fibres(path)
                        .forEach(fibre -> held.merge(
                                List.of(fibre.link(), fibre.from()),
                                (long) path.wavelengths().size(),
                                Long::sum)));
        Set<String> reached = new HashSet<>(Set.of(demand.from()));
        Map<String, String> full = new LinkedHashMap<>();
        for (int known = 0; reached.size() > known; ) {
            known = reached.size();
            for (Link link : network.links()) {
                boolean forward = reached.contains(link.from());
                String next = forward ? link.to() : link.from();
                if (forward == reached.contains(link.to())
                        || (link.oneWay() && (!forward || demand.bidirectional()))
                        || problem.drain().links().contains(link.id())) {
                    continue;
                }
                long room = link.fibres()
                        * ((long) network.wavelengths().orElse(Integer.MAX_VALUE)
                                - link.reserved().size());
                if (held.getOrDefault(List.of(link.id(), forward ? link.from() : link.to()), 0L) + demand.multiplicity()
                        > room) {
                    full.put(link.id(), next);
                } else {
                    reached.add(next);
                }
            }
        }
        full.values().removeAll(reached);
        return reached.contains(demand.to())
                ? Optional.empty()
                : Optional.of("at the end, every open route from " + demand.from() + " to " + demand.to()
                        + " crosses a link that is full: "
                        + Wording.list(full.keySet().stream().limit(MOST_NAMED).toList())
                        + (full.size() > MOST_NAMED ? " and more" : ""));
    }
}
