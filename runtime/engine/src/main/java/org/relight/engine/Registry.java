package org.relight.engine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The solver services that exist now. Thread-safe. Running jobs poll it, so a change needs no callback into them. */
final class Registry {
    private static final Comparator<Registered> START_ORDER = Comparator.comparing(Registered::role)
            .thenComparing(Comparator.comparingInt(Registered::ranking).reversed())
            .thenComparing(Registered::name);

    private static final long UPDATE_NANOS = 1_000_000_000;

    private final Map<Object, Registered> services = new ConcurrentHashMap<>();
    private volatile long inFluxUntil = System.nanoTime();

    void put(Object key, Registered solver) {
        services.put(key, solver);
    }

    void remove(Object key) {
        inFluxUntil = System.nanoTime() + UPDATE_NANOS;
        services.remove(key);
    }

    /** Whether a solver left so recently that its bundle may be in the middle of an update. */
    boolean isInFlux() {
        return System.nanoTime() - inFluxUntil < 0;
    }

    /** The preferred solver of each name for a problem, but for the excluded, in the order in which to start them. */
    Map<String, Registered> choose(String problem, Set<Registered> excluded) {
        Map<String, Registered> preferred = new HashMap<>();
        for (Registered solver : services.values()) {
            if (solver.problem().equals(problem) && !excluded.contains(solver)) {
                preferred.merge(solver.name(), solver, (a, b) -> Registered.PREFERRED_FIRST.compare(a, b) <= 0 ? a : b);
            }
        }
        Map<String, Registered> ordered = new LinkedHashMap<>();
        preferred.values().stream().sorted(START_ORDER).forEach(solver -> ordered.put(solver.name(), solver));
        return ordered;
    }

    List<Registered> all() {
        return services.values().stream()
                .map(Registered::problem)
                .distinct()
                .sorted()
                .flatMap(problem -> choose(problem, Set.of()).values().stream())
                .toList();
    }
}
