package org.relight.api.migrate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relight.api.input.BadInputException;
import org.relight.api.network.Fibre;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Network;
import org.relight.api.network.Resource;
import org.relight.api.network.Scenario;
import org.relight.api.problem.InvalidPlanException;

/**
 * A live network on which steps are taken one by one, resource by resource. It holds the rules for steps that choose a
 * place of their own, where a dependency digraph cannot tell what is free. Not thread-safe.
 */
public final class Playback {
    /** Lengths are sums of doubles, so a route may exceed a reach by this part. */
    private static final double TOLERANCE = 1e-9;

    private final Network network;
    private final Map<String, Lightpath> target = new HashMap<>();
    private final Map<String, Lightpath> live = new LinkedHashMap<>();
    private final Map<String, Lightpath> down = new LinkedHashMap<>();

    private final Claims claims;
    private final Map<String, Integer> lastStep = new HashMap<>();
    private int number;
    private int lastStage;
    private int stageStart;
    private boolean restoring;
    private int peak;
    private int total;

    /**
     * Starts from a scenario's current lightpaths. A step that names no place leads to its target.
     *
     * @throws BadInputException if they clash
     */
    public Playback(Scenario scenario) {
        network = scenario.network();
        claims = new Claims(network);
        for (Lightpath path : scenario.current()) {
            if (!claims.put(path, new Claims.Claim(path.id(), 0)).isEmpty()) {
                scenario.holders(scenario.current());
            }
            live.put(path.id(), path);
        }
        scenario.target().forEach(path -> target.put(path.id(), path));
    }

    /**
     * The steps in as few stages as their order allows.
     *
     * @throws InvalidPlanException if they cannot be taken
     */
    public static List<Step> staged(Scenario scenario, List<Step> steps) throws InvalidPlanException {
        Playback playback = new Playback(scenario);
        List<Step> staged = new ArrayList<>();
        int stage = 0;
        int start = 1;
        for (Step step : steps) {
            int number = staged.size() + 1;
            boolean opens = number == 1
                    || playback.lastStep.getOrDefault(step.id(), 0) >= start
                    || (step.action() == Action.INTERRUPT)
                            != (steps.get(number - 2).action() == Action.INTERRUPT);
            Collection<Integer> awaited = playback.take(new Step(step.action(), step.id(), 0, step.to()))
                    .values();
            if (opens || (!awaited.isEmpty() && Collections.max(awaited) >= start)) {
                stage++;
                start = number;
            }
            staged.add(new Step(step.action(), step.id(), stage, step.to()));
        }
        return staged;
    }

    /** The lightpaths that are lit now, by id. The view is live. */
    public Map<String, Lightpath> live() {
        return Collections.unmodifiableMap(live);
    }

    /** The interrupted connections, where each was last. The view is live. */
    public Map<String, Lightpath> down() {
        return Collections.unmodifiableMap(down);
    }

    /** The most connections that were down at once. */
    public int peak() {
        return peak;
    }

    /** The number of interruptions. */
    public int total() {
        return total;
    }

    /** Takes a step. Returns who had to make way for it, each with the number of the step in which it did. */
    public Map<String, Integer> take(Step step) throws InvalidPlanException {
        number++;
        checkStage(step);
        Action action = step.action();
        Lightpath old = (action == Action.RESTORE ? down : live).get(step.id());
        if (action == Action.SETUP ? live.containsKey(step.id()) || down.containsKey(step.id()) : old == null) {
            throw broken(
                    step,
                    action == Action.RESTORE
                            ? "it is not down"
                            : old == null ? "it is not live" : "it is there already");
        }
        if (old != null && action != Action.RESTORE) {
            claims.put(old, new Claims.Claim(step.id(), number));
        }
        if (old != null && (action == Action.INTERRUPT || action == Action.TEARDOWN)) {
            darken(step, old);
            return Map.of();
        }
        down.remove(step.id());
        Lightpath next = old != null && step.to().isPresent() ? relocated(step, old) : target.get(step.id());
        if (next == null) {
            throw broken(step, "it needs a \"to\"");
        }
        return light(step, next);
    }

    private void checkStage(Step step) throws InvalidPlanException {
        if (step.stage() == 0 || step.stage() != lastStage) {
            if (step.stage() != 0 && step.stage() < Math.abs(lastStage)) {
                throw broken(step, "its stage comes after stage " + Math.abs(lastStage));
            }
            stageStart = number;
            restoring = false;
            // A step that stands alone ends the stage before it.
            lastStage = step.stage() == 0 ? -Math.abs(lastStage) : step.stage();
        }
        if (lastStep.getOrDefault(step.id(), 0) >= stageStart) {
            throw broken(step, "it has another step in the same stage");
        }
        if (restoring && step.action() == Action.INTERRUPT) {
            throw broken(step, "it follows a restoration in the same stage, and in another order more would be down");
        }
        restoring |= step.action() == Action.RESTORE;
        lastStep.put(step.id(), number);
    }

    private void darken(Step step, Lightpath old) throws InvalidPlanException {
        live.remove(step.id());
        if (step.action() == Action.INTERRUPT) {
            if (old.priority() || target.getOrDefault(step.id(), old).priority()) {
                throw broken(step, "it is a priority connection");
            }
            down.put(step.id(), old);
            peak = Math.max(peak, down.size());
            total++;
        }
    }

    private Map<String, Integer> light(Step step, Lightpath path) throws InvalidPlanException {
        Map<String, Integer> awaited = new LinkedHashMap<>();
        for (Map.Entry<Claims.Claim, Resource> replaced :
                claims.put(path, new Claims.Claim(step.id(), 0)).entrySet()) {
            Claims.Claim last = replaced.getKey();
            if (last.releasedAt() == 0 || last.releasedAt() >= stageStart) {
                throw broken(
                        step,
                        last.holder()
                                + (last.releasedAt() == 0 ? " still holds " : " frees only in the same stage ")
                                + replaced.getValue());
            }
            awaited.merge(last.holder(), last.releasedAt(), Math::max);
        }
        live.put(step.id(), path);
        return awaited;
    }

    private Lightpath relocated(Step step, Lightpath old) throws InvalidPlanException {
        Lightpath next = old.at(step.to().orElseThrow());
        Optional<String> fault;
        try {
            fault = misfit(old, next, network.fibres(next));
        } catch (BadInputException unfit) {
            throw new InvalidPlanException(
                    "Step " + number + ": " + unfit.diagnostics().get(0).cause());
        }
        if (fault.isPresent()) {
            throw broken(step, fault.get());
        }
        return next;
    }

    private Optional<String> misfit(Lightpath old, Lightpath next, List<Fibre> fibres) {
        if (old.mobility().pinned()) {
            return Optional.of("it is pinned");
        }
        if (!next.from().equals(old.from())
                || !next.to().equals(old.to())
                || next.wavelengths().size() != old.wavelengths().size()) {
            return Optional.of("its ends or its number of wavelengths change");
        }
        if (old.isContiguous() && !next.isContiguous()) {
            return Optional.of("its wavelengths are no longer adjacent");
        }
        double km = 0;
        for (Fibre fibre : fibres) {
            Link link = network.link(fibre.link()).orElseThrow();
            km += link.km().orElse(0) / (next.bidirectional() ? 2 : 1);
            if (!Collections.disjoint(link.reserved(), next.wavelengths())) {
                return Optional.of("it takes a wavelength that is reserved on link " + link.id());
            }
        }
        boolean far = km > old.mobility().maxKm().orElse(km) * (1 + TOLERANCE)
                || next.route().size() - 1 > old.mobility().maxHops().orElse(Integer.MAX_VALUE);
        return far ? Optional.of("the route is beyond its reach") : Optional.empty();
    }

    private InvalidPlanException broken(Step step, String rule) {
        return new InvalidPlanException("Step " + number + " (" + step.action() + " " + step.id() + "): " + rule + ".");
    }
}
