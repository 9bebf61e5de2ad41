package org.relight.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Options;
import org.relight.api.solver.Role;

/**
 * One link of a chain: a named solver, or all that {@code auto} takes. Its members follow the registry, so a solver
 * that arrives joins in, and one that leaves is awaited.
 *
 * <p>Whoever changes the state calls {@link #staff} while still holding a core. That keeps a reproducible run free of
 * the timing of the supervising thread.
 */
final class Stage<S> {
    /** How long a solver has to return, once it can know of the stop. */
    static final long GRACE_NANOS = 500_000_000;

    private static final long TICK_MILLIS = 10;
    private static final long BLOCKED_NANOS = 250_000_000;
    private static final long LEAST_PATIENCE_NANOS = 100_000_000;
    private static final long LEAST_PATIENCE_TURNS = 20;

    /** How long a job without a time limit waits for a replacement. */
    private static final long VACANCY_NANOS = 10_000_000_000L;

    final Board<S> board;
    final Terms terms;
    final Cores cores;
    final long deadline;

    private final String name;
    final Registry registry;
    private final long start = System.nanoTime();
    private final Patience patience;
    private final List<Member<S>> members = new ArrayList<>();
    private final Set<Registered> started = new HashSet<>();
    private final Map<String, Long> vacantSince = new HashMap<>();
    private volatile boolean over;
    private long turns;

    Stage(String name, Board<S> board, Terms terms, Registry registry, long deadline) {
        this.name = name;
        this.board = board;
        this.terms = terms;
        this.registry = registry;
        this.deadline = deadline;
        cores = new Cores(terms.threads());
        patience = terms.isReproducible()
                ? new Patience(LEAST_PATIENCE_TURNS, false)
                : new Patience(
                        terms.patienceNanos().orElse(LEAST_PATIENCE_NANOS),
                        terms.patienceNanos().isPresent());
    }

    /** Runs the stage to its end on the calling thread, which only supervises. */
    void run(BooleanSupplier cancelled) throws InterruptedException {
        try {
            supervise(cancelled);
        } finally {
            List<Member<S>> all = close();
            long limit = System.nanoTime() + GRACE_NANOS;
            for (Member<S> member : all) {
                member.join(limit);
                if (!member.hasEnded()) {
                    board.dismiss(member.solver(), "did not stop when told to, and may still be using a core.", null);
                }
            }
        }
    }

    private synchronized void supervise(BooleanSupplier cancelled) throws InterruptedException {
        staff();
        while (!cancelled.getAsBoolean() && System.nanoTime() - deadline < 0 && isBusy()) {
            wait(TICK_MILLIS);
            if (!terms.isReproducible()) {
                over |= patience.isSpent(board, System.nanoTime() - start);
                cores.bypassIfBlocked(BLOCKED_NANOS);
            }
            if (!terms.isReproducible() || !vacantSince.isEmpty() || hasStaleMember()) {
                staff();
            }
        }
    }

    private boolean isBusy() {
        if (board.isSettled() || (over && !terms.isReproducible())) {
            return false;
        }
        boolean awaiting = !board.isDecided()
                && vacantSince.values().stream()
                        .anyMatch(since -> !terms.isReproducible() || System.nanoTime() - since < VACANCY_NANOS);
        return awaiting || members.stream().anyMatch(Member::isActive);
    }

    private synchronized List<Member<S>> close() {
        over = true;
        cores.releaseAll();
        vacantSince.keySet().forEach(gone -> board.warn("The solver " + gone + " went away, and nothing replaced it."));
        return List.copyOf(members);
    }

    boolean isOver() {
        return over;
    }

    /** Takes leave of a member whose solver has returned. If that was because its bundle went, it is awaited. */
    synchronized void depart(Member<S> member) {
        staff();
        member.markEnded();
        staff();
    }

    /** The clock of a reproducible run. */
    synchronized void countTurn() {
        over |= patience.isSpent(board, ++turns);
    }

    /** Whether the solver is still the one to use for its name. */
    boolean isCurrent(Registered solver) {
        return solver.equals(registry.choose(terms.problem(), board.setAside()).get(solver.name()));
    }

    private boolean hasStaleMember() {
        return members.stream().anyMatch(member -> member.isActive() && !isCurrent(member.solver()));
    }

    /** Retires the members that are no longer wanted, and starts those that are wanted and can start. */
    synchronized void staff() {
        notifyAll();
        if (over || board.isSettled()) {
            return;
        }
        Map<String, Registered> available = registry.choose(terms.problem(), board.setAside());
        List<Registered> wanted = available.values().stream()
                .filter(solver -> name.equals(Terms.AUTO)
                        ? solver.inAuto()
                        : solver.name().equals(name))
                .toList();
        boolean hasPlan = board.best().isPresent();
        retireUnwanted(available, wanted, hasPlan);
        for (Registered solver : wanted) {
            if (hasPlan || !solver.needsPlan()) {
                hire(solver, solver.isParallel() ? Math.max(1, terms.threads() - (wanted.size() > 1 ? 1 : 0)) : 1);
            }
        }
        if (!hasPlan && wanted.stream().anyMatch(Registered::needsPlan)) {
            hireStarter(available.values());
        }
        cores.dispatch();
    }

    private void retireUnwanted(Map<String, Registered> available, List<Registered> wanted, boolean hasPlan) {
        for (Member<S> member : members) {
            Registered solver = member.solver();
            boolean current = solver.equals(available.get(solver.name()));
            if (member.isActive() && (!current || (hasPlan && !wanted.contains(solver)))) {
                member.retire();
                if (!current && !board.setAside().contains(solver)) {
                    // It may only be hidden by another, and then starts again when that one goes.
                    started.remove(solver);
                    vacantSince.put(solver.name(), System.nanoTime());
                }
            }
        }
        // A solver may also have left between the submission and the start of this stage.
        boolean dismissed = board.setAside().stream()
                .anyMatch(solver -> name.equals(Terms.AUTO) || solver.name().equals(name));
        if (started.isEmpty() && !dismissed && (name.equals(Terms.AUTO) ? available.values() : wanted).isEmpty()) {
            vacantSince.putIfAbsent(name, start);
        }
        vacantSince
                .keySet()
                .removeIf(gone -> gone.equals(Terms.AUTO) ? !available.isEmpty() : available.containsKey(gone));
        members.removeIf(Member::hasEnded);
    }

    /** An improver needs a plan to start from, so the constructions are tried one after the other. */
    private void hireStarter(Collection<Registered> available) {
        for (Registered solver : available) {
            if (solver.inAuto()
                    && solver.role() == Role.CONSTRUCTS
                    && members.stream().noneMatch(Member::isActive)) {
                hire(solver, 1);
            }
        }
    }

    private void hire(Registered solver, int copies) {
        if (!started.add(solver)) {
            return;
        }
        try {
            Options options = terms.options(solver);
            for (int copy = 0; copy < copies; copy++) {
                long seed = new SplittableRandom(terms.seed()).nextLong()
                        + 31L * solver.name().hashCode()
                        + copy;
                Member<S> member = new Member<>(solver, options, new SplittableRandom(seed).nextLong(), this);
                members.add(member);
                member.start();
            }
        } catch (BadInputException fault) {
            board.dismiss(
                    solver,
                    "has a bad setting in " + Settings.PID + ". "
                            + fault.getMessage().replace('\n', ' '),
                    null);
        }
    }
}
