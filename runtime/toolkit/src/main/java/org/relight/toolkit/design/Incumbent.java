package org.relight.toolkit.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relight.api.design.Design;
import org.relight.api.design.Metric;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.solver.SolverContext;

/**
 * A solver's side of the job's best design. Where periods are designed one by one, it joins the best of each, whoever
 * found it, so that solvers that are ahead in different periods add up.
 */
public final class Incumbent {
    private static final double TOLERANCE = 1e-12;

    private final Plant plant;
    private final SolverContext<Design> context;
    private final List<Metric> metrics;
    private final @Nullable Outline[] kept;
    private final double[][] scores;
    private Optional<Design> seen = Optional.empty();
    private List<Outline> shared = List.of();
    private List<Map<String, Double>> figures = List.of();
    private boolean withinCaps;
    private boolean changed;

    /** Compares periods by those of the objectives, from the first on, that do not span periods. */
    public Incumbent(Plant plant, SolverContext<Design> context) {
        this.plant = plant;
        this.context = context;
        metrics = plant.problem.metrics().stream()
                .takeWhile(metric -> !metric.spansPeriods())
                .toList();
        kept = new Outline[plant.periods()];
        scores = new double[plant.periods()][];
    }

    /** The periods of the job's best design; none if it has none. */
    @SuppressWarnings("ReferenceEquality") // The best plan is the same object until a better one comes.
    public List<Outline> best() {
        Optional<Design> best = context.best();
        if (best.isPresent() && best.get() != seen.orElse(null)) {
            seen = best;
            withinCaps = plant.problem.shortfall(best.get()) == 0;
            figures = List.of();
            shared = Drafting.outlines(plant, best.get());
            for (int t = 0; t < kept.length; t++) {
                keep(t, shared.get(t));
            }
        }
        return shared;
    }

    /** Notes a period for the next {@link #flush}, if it is the best. False if no wavelengths were found for it. */
    public boolean propose(int period, Outline outline) {
        if (!beats(period, outline)) {
            return true;
        }
        Optional<Outline> coloured = colour(outline, List.of());
        coloured.ifPresent(done -> changed |= keep(period, done));
        return coloured.isPresent();
    }

    /** Offers the best of each period, if one was proposed and all are known. */
    public void flush() {
        if (changed) {
            best();
            if (Arrays.stream(kept).allMatch(Objects::nonNull)) {
                changed = false;
                offer(Arrays.stream(kept).map(Objects::requireNonNull).toList());
            }
        }
    }

    /** Offers a whole design, with wavelengths that change little. Returns a period for which none were found, or -1. */
    public int offer(List<Outline> outlines) {
        List<Outline> coloured = new ArrayList<>();
        List<Light> before = plant.initial().orElse(List.of());
        for (Outline outline : outlines) {
            Optional<Outline> done = colour(outline, before);
            if (done.isEmpty()) {
                return coloured.size();
            }
            coloured.add(done.get());
            before = done.get().lights();
        }
        context.offer(Drafting.design(plant, coloured));
        return -1;
    }

    /** Whether the job has a design within the caps. */
    public boolean meetsCaps() {
        best();
        return withinCaps;
    }

    /** The best figure of a period that is known within the caps, or else infinity. */
    public double figure(Metric metric, int period) {
        boolean valid = meetsCaps();
        if (metrics.contains(metric) && plant.problem.caps().isEmpty()) {
            return kept[period] == null ? Double.POSITIVE_INFINITY : scores[period][metrics.indexOf(metric)];
        }
        try {
            figures = valid && figures.isEmpty() ? plant.problem.replayPeriods(seen.orElseThrow()) : figures;
        } catch (InvalidPlanException impossible) {
            throw new IllegalStateException("The job's best design has been replayed.", impossible);
        }
        return valid ? figures.get(period).getOrDefault(metric.toString(), 0.0) : Double.POSITIVE_INFINITY;
    }

    private Optional<Outline> colour(Outline outline, List<Light> before) {
        return Colouring.firstFit(plant, outline, before)
                .or(() -> Optional.of(outline)
                        .filter(own -> own.lights().stream().allMatch(light -> light.wavelength() > 0)))
                .or(() -> Colouring.bySolver(plant, outline, before, context));
    }

    private boolean keep(int period, Outline outline) {
        boolean better = beats(period, outline);
        if (better) {
            kept[period] = outline;
            scores[period] = score(period, outline);
        }
        return better;
    }

    private boolean beats(int period, Outline outline) {
        return kept[period] == null || isBelow(score(period, outline), scores[period]);
    }

    private double[] score(int period, Outline outline) {
        return metrics.stream()
                .mapToDouble(metric -> outline.figure(metric, plant, period))
                .toArray();
    }

    /** Whether one list of figures is better than another, each figure breaking the ties of those before it. */
    public static boolean isBelow(double[] figures, double[] others) {
        for (int i = 0; i < figures.length; i++) {
            if (Math.abs(figures[i] - others[i]) > TOLERANCE * Math.max(1, figures[i])) {
                return figures[i] < others[i];
            }
        }
        return false;
    }
}
