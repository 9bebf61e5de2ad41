package org.relight.engine;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.input.Origin;
import org.relight.api.input.Spelling;
import org.relight.api.planner.Request;

/** A request with the planner's defaults filled in. */
final class Terms {
    static final String AUTO = "auto";
    static final int MOST_THREADS = 256;

    private static final int MOST_RETRIES = 200;
    private static final long RETRY_NANOS = 10_000_000;
    private static final Duration LONGEST = Duration.ofDays(3650);

    private final String problem;
    private final Request request;
    private final Settings settings;

    Terms(String problem, Request request, Settings settings) {
        this.problem = problem;
        this.request = request;
        this.settings = settings;
    }

    /** The terms of a problem that is solved within a part of this budget. One of the same kind gets the same solvers. */
    Terms part(String other, double share, long nanosLeft, int threads) {
        Request part = Request.defaults().withSeed(seed()).withThreads(threads);
        if (other.equals(problem)) {
            part = part.withSolver(chain());
            for (Map.Entry<String, String> option : request.options().entrySet()) {
                part = part.withOption(option.getKey(), option.getValue());
            }
        }
        part = isReproducible()
                ? part.withIterations(Math.max(1, (long) (share * iterations().orElseThrow())))
                : part.withTime(Duration.ofNanos(Math.max(1, (long) (share * nanosLeft))));
        return new Terms(other, part, settings);
    }

    String problem() {
        return problem;
    }

    String chain() {
        return request.solver().orElse(settings.scoped().getOrDefault(problem + ".solver", AUTO));
    }

    List<String> stages() {
        return Arrays.stream(chain().split("\\+", -1)).map(String::strip).toList();
    }

    /** Whether only iterations are limited, so that nothing may depend on a clock or on the timing of threads. */
    boolean isReproducible() {
        return request.time().isEmpty() && request.iterations().isPresent();
    }

    long timeNanos() {
        return nanos(isReproducible() ? LONGEST : request.time().orElse(settings.time()));
    }

    OptionalLong iterations() {
        return request.iterations();
    }

    Optional<Long> patienceNanos() {
        return request.patience().map(Terms::nanos);
    }

    long seed() {
        return request.seed().orElse(1);
    }

    int threads() {
        return isReproducible() ? 1 : Math.min(MOST_THREADS, request.threads().orElse(settings.threads()));
    }

    /** The options of a solver: its defaults, then the configuration, then the request. */
    Options options(Registered solver) {
        Map<String, String> given = withPrefix(settings.scoped(), problem + "." + solver.name() + ".");
        // The configuration may be meant for another version of the solver.
        given.keySet().retainAll(solver.options().stream().map(Option::name).toList());
        given.putAll(withPrefix(request.options(), solver.name() + "."));
        return Options.of(solver.options(), given);
    }

    /** Rejects names and options that do not exist, before the job is queued. During an update it waits a little. */
    void check(Registry registry) {
        for (int retries = MOST_RETRIES; ; retries--) {
            try {
                check(registry.choose(problem, Set.of()));
                return;
            } catch (BadInputException fault) {
                if (retries == 0 || !registry.isInFlux()) {
                    throw fault;
                }
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }

    private void check(Map<String, Registered> solvers) {
        if (solvers.isEmpty()) {
            throw new BadInputException(
                    "No solver for \"" + problem + "\" is installed.", "Install a bundle that provides one.");
        }
        for (String stage : stages()) {
            if (!stage.equals(AUTO)) {
                require(stage, solvers, request.solver().isPresent() ? Origin.NONE : new Origin(Settings.PID, 0));
            }
        }
        for (String key : request.options().keySet()) {
            if (key.indexOf('.') < 0) {
                throw new BadInputException(
                        "The option \"" + key + "\" names no solver.", "Write it as SOLVER.OPTION.");
            }
            options(require(key.substring(0, key.indexOf('.')), solvers, Origin.NONE));
        }
    }

    /** The configured keys of this problem that nothing installed has a use for. */
    List<String> idleSettings(Registry registry) {
        Set<String> known = new HashSet<>(Set.of("solver"));
        for (Registered solver : registry.choose(problem, Set.of()).values()) {
            solver.options().forEach(option -> known.add(solver.name() + "." + option.name()));
        }
        return withPrefix(settings.scoped(), problem + ".").keySet().stream()
                .filter(key -> !known.contains(key))
                .sorted()
                .map(key -> Settings.PID + ": " + problem + "." + key + " has no effect. "
                        + Spelling.remedy(key, known, "No installed solver has that option."))
                .toList();
    }

    private Registered require(String name, Map<String, Registered> solvers, Origin origin) {
        Registered solver = solvers.get(name);
        if (solver == null) {
            Set<String> known = new TreeSet<>(solvers.keySet());
            known.add(AUTO);
            throw new BadInputException(
                    origin,
                    "There is no solver \"" + name + "\" for " + problem + ".",
                    Spelling.remedy(name, known, "The command \"solvers\" lists them."));
        }
        return solver;
    }

    private static Map<String, String> withPrefix(Map<String, String> all, String prefix) {
        Map<String, String> found = new HashMap<>();
        all.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                found.put(key.substring(prefix.length()), value);
            }
        });
        return found;
    }

    private static long nanos(Duration duration) {
        return (duration.compareTo(LONGEST) > 0 ? LONGEST : duration).toNanos();
    }
}
