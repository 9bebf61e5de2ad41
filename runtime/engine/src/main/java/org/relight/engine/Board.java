package org.relight.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relight.api.planner.Improvement;
import org.relight.api.planner.Result;
import org.relight.api.planner.Status;
import org.relight.api.problem.Delegate;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;

/**
 * What the solvers of one job share: the best verified plan, and the claims of each solver. Claims are kept apart so
 * that those of a solver that turns out to be wrong can be withdrawn. Thread-safe; no solver or replay runs under its
 * lock.
 */
final class Board<S> {
    private final Problem<S> problem;
    private final List<String> objectives;
    private final String chain;
    private final HostLog log;
    private final Predicate<S> enough;
    private final Map<Registered, Claims> claims = new LinkedHashMap<>();
    private final Set<Registered> setAside = ConcurrentHashMap.newKeySet();
    private final List<Improvement> improvements = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private volatile @Nullable Verified<S> best;
    private @Nullable String obstacle;
    private OptionalLong started = OptionalLong.empty();

    /** How many of the objectives, from the first on, are proven. */
    private int proven;

    private volatile boolean decided;

    private volatile boolean settled;
    private volatile boolean satisfied;
    private final AtomicLong news = new AtomicLong();

    private static final class Claims {
        final Map<String, Double> bounds = new HashMap<>();

        @Nullable
        String infeasible;
    }

    Board(Problem<S> problem, String chain, HostLog log) {
        this(problem, chain, log, plan -> false);
    }

    private Board(Problem<S> problem, String chain, HostLog log, Predicate<S> enough) {
        this.enough = enough;
        this.problem = problem;
        this.chain = chain;
        this.log = log;
        objectives = List.copyOf(problem.objectives());
        if (objectives.isEmpty()) {
            throw new IllegalArgumentException("The problem " + problem.name() + " has no objective.");
        }
    }

    /** The board of a problem that is solved on behalf of this one. */
    <T> Board<T> child(Problem<T> other, String solvers, Predicate<T> sufficient) {
        return new Board<>(other, solvers, log, sufficient);
    }

    /** Starts the clock, and settles the job at once if the problem knows that it has no plan. */
    void open() {
        synchronized (this) {
            started = OptionalLong.of(System.nanoTime());
        }
        String known = problem.obstacle().orElse(null);
        synchronized (this) {
            obstacle = known;
            review();
        }
    }

    Problem<S> problem() {
        return problem;
    }

    Optional<S> best() {
        Verified<S> current = best;
        return current == null ? Optional.empty() : Optional.of(current.plan);
    }

    /** Whether nothing is left to find: all is proven, the plan is enough, or the problem knows that it has none. */
    boolean isSettled() {
        return settled || satisfied;
    }

    /** Whether the first objective is proven, or a solver claims that no plan exists. */
    boolean isDecided() {
        return decided;
    }

    /** Grows with each better plan. */
    long news() {
        return news.get();
    }

    /** The solvers that misbehaved. The view is live. */
    Set<Registered> setAside() {
        return setAside;
    }

    boolean offer(Registered solver, S plan) {
        Verified<S> offered;
        try {
            offered = new Verified<>(problem, plan);
        } catch (InvalidPlanException invalid) {
            dismiss(solver, "offered an invalid plan. " + invalid.getMessage(), null);
            return false;
        }
        if (!offered.beats(best)) {
            return false;
        }
        Verified<S> candidate = solver.isVerbatim() ? offered : offered.tidied(problem);
        boolean adopted = adopt(solver, candidate);
        if (adopted && enough.test(candidate.plan)) {
            satisfied = true;
        }
        return adopted;
    }

    /** Has the problem finish the best plan, once no solver is at work any more. */
    void finish(Delegate delegate) {
        Verified<S> plan = complete();
        if (plan == null) {
            return;
        }
        try {
            S finished = problem.finish(plan.plan, delegate);
            Verified<S> checked = finished.equals(plan.plan) ? plan : new Verified<>(problem, finished);
            if (plan.beats(checked)) {
                throw new InvalidPlanException("It became worse.");
            }
            synchronized (this) {
                best = checked;
                review();
            }
        } catch (InvalidPlanException spoilt) {
            warn("The plan is given as the solvers left it, because finishing it failed. " + spoilt.getMessage());
        }
    }

    private synchronized boolean adopt(Registered solver, Verified<S> plan) {
        if (!plan.beats(best)) {
            return false;
        }
        best = plan;
        if (plan.shortfall == 0) {
            improvements.add(new Improvement(elapsed(), plan.values, solver.name(), solver.bundle(), solver.version()));
        }
        news.incrementAndGet();
        review();
        return true;
    }

    synchronized void claimBound(Registered solver, String objective, double bound) {
        if (!objectives.contains(objective) || !Double.isFinite(bound)) {
            dismiss(
                    solver,
                    "claimed the bound " + bound + " on \"" + objective + "\", which makes no sense here.",
                    null);
        } else if (!setAside.contains(solver)) {
            claims.computeIfAbsent(solver, key -> new Claims()).bounds.merge(objective, bound, Math::max);
            review();
        }
    }

    synchronized void claimInfeasible(Registered solver, String reason) {
        if (!setAside.contains(solver)) {
            claims.computeIfAbsent(solver, key -> new Claims()).infeasible = Objects.requireNonNull(reason);
            review();
        }
    }

    synchronized double bound(String objective) {
        double bound = 0;
        for (Claims claimed : claims.values()) {
            bound = Math.max(bound, claimed.bounds.getOrDefault(objective, 0.0));
        }
        return bound;
    }

    synchronized void warn(String message) {
        warnings.add(message);
    }

    /** Names a solver, withdraws its claims and bars it from the rest of the job. Its verified plans stay. */
    synchronized void dismiss(Registered solver, String misdeed, @Nullable Throwable cause) {
        if (setAside.add(solver)) {
            String message = "The solver " + solver + " is set aside: it " + misdeed;
            warnings.add(message);
            log.fault(message, cause);
            claims.remove(solver);
            review();
        }
    }

    /** Tests all claims against the best plan, and works out how much is proven. */
    private void review() {
        Verified<S> plan = complete();
        int met = 0;
        for (; plan != null && met < objectives.size(); met++) {
            if (dismissRefuted(objectives.get(met), plan.values.get(met))) {
                return;
            }
            if (Verified.isBelow(bound(objectives.get(met)), plan.values.get(met))) {
                break;
            }
        }
        proven = met;
        decided = plan == null ? infeasibility().isPresent() : met > 0;
        settled = obstacle != null || met == objectives.size();
    }

    private boolean dismissRefuted(String objective, double value) {
        for (Map.Entry<Registered, Claims> entry : claims.entrySet()) {
            double claimed = entry.getValue().bounds.getOrDefault(objective, 0.0);
            if (entry.getValue().infeasible != null) {
                dismiss(entry.getKey(), "claimed that no plan exists, and one does.", null);
                return true;
            }
            if (Verified.isBelow(value, claimed)) {
                String misdeed = "claimed a bound of " + claimed + " on " + objective + ", above a verified plan at "
                        + value + ".";
                dismiss(entry.getKey(), misdeed, null);
                return true;
            }
        }
        return false;
    }

    private @Nullable Verified<S> complete() {
        Verified<S> plan = best;
        return plan != null && plan.shortfall == 0 ? plan : null;
    }

    private Optional<String> infeasibility() {
        return Optional.ofNullable(obstacle)
                .or(() -> claims.values().stream()
                        .flatMap(each -> Stream.ofNullable(each.infeasible))
                        .findFirst());
    }

    private Duration elapsed() {
        return Duration.ofNanos(started.isEmpty() ? 0 : System.nanoTime() - started.getAsLong());
    }

    synchronized Result<S> snapshot() {
        Verified<S> attempt = best;
        Verified<S> plan = complete();
        Map<String, Double> bounds = new LinkedHashMap<>();
        for (int i = 0; i < objectives.size(); i++) {
            bounds.put(objectives.get(i), plan != null && i < proven ? plan.values.get(i) : bound(objectives.get(i)));
        }
        Status status = proven > 0 ? Status.OPTIMAL : Status.FEASIBLE;
        Optional<String> reason = Optional.empty();
        if (plan == null) {
            status = decided ? Status.INFEASIBLE : Status.UNKNOWN;
            reason = infeasibility()
                    .or(
                            () -> Optional.of(
                                    "No solver found a complete plan, though one may exist. Allow more time, or start with another solver."));
        }
        return new Snapshot<>(
                status,
                best().filter(any -> plan != null),
                best().filter(any -> plan == null),
                attempt == null ? Map.of() : attempt.figures,
                objectives.get(0),
                Collections.unmodifiableMap(bounds),
                reason,
                chain,
                elapsed(),
                List.copyOf(improvements),
                List.copyOf(warnings));
    }
}
