package org.relight.exact.design;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relight.api.design.Design;
import org.relight.api.design.Metric;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.design.Drafting;
import org.relight.toolkit.design.Incumbent;
import org.relight.toolkit.design.Outline;
import org.relight.toolkit.design.Plant;

/**
 * Proves the objectives of a design in turn. For each it climbs a ladder of formulations: every one gives a bound, and a
 * design that may meet it. Periods are solved one by one while nothing ties them together.
 */
final class Proof {
    /** A short first pass settles what is easy, and lets other solvers find a good start for the rest. */
    private static final double FIRST_PASS = 0.1;

    /** The part of a solver's time that the search gets. The rest is for making a design of its solution. */
    private static final double SEARCHING = 0.92;

    /** Building and freeing a model cannot be interrupted, so none is begun without this much time for each variable. */
    private static final double NANOS_PER_VARIABLE = 30_000;

    /** What an iteration counts as in that rule, if there is no time limit. */
    private static final double NANOS_PER_ITERATION = 300_000;

    private static final double TOLERANCE = 1e-6;

    private final Plant plant;
    private final SolverContext<Design> context;
    private final Incumbent incumbent;
    private final boolean paperCuts;
    private final List<boolean[]> cuts;
    private final long mostVariables;
    private Metric objective = Metric.WAVELENGTH_LINKS;
    private List<Metric> proven = List.of();
    private List<Part> parts = List.of();
    private boolean infeasible;

    /** Some periods that are solved together. */
    private static final class Part {
        final int first;
        final int periods;
        final Set<Formulation> closed = EnumSet.noneOf(Formulation.class);
        double bound;

        Part(int first, int periods) {
            this.first = first;
            this.periods = periods;
        }
    }

    Proof(Plant plant, SolverContext<Design> context, boolean paperCuts, List<boolean[]> cuts) {
        this.plant = plant;
        this.context = context;
        this.paperCuts = paperCuts;
        this.cuts = cuts;
        incumbent = new Incumbent(plant, context);
        mostVariables = context.options().integer("variables", 0, Integer.MAX_VALUE);
    }

    void run(List<Formulation> ladder) {
        List<Metric> metrics = plant.problem.metrics();
        for (int rank = 0; rank < metrics.size(); rank++) {
            objective = metrics.get(rank);
            proven = metrics.subList(0, rank);
            List<Metric> inPlay = metrics.subList(0, rank + 1);
            int span = plant.problem.caps().isEmpty() && inPlay.stream().noneMatch(Metric::spansPeriods)
                    ? 1
                    : plant.periods();
            parts = IntStream.range(0, plant.periods() / span)
                    .mapToObj(i -> new Part(i * span, span))
                    .toList();
            List<Formulation> rungs = affordable(
                    ladder.stream()
                            .filter(formulation -> formulation.expresses(objective))
                            .filter(formulation -> formulation != Formulation.WHOLE || plant.grid < Plant.UNLIMITED)
                            .toList(),
                    span);
            for (double pass : context.timeLeft().isPresent() ? List.of(FIRST_PASS, 1.0) : List.of(1.0)) {
                climb(rungs, pass);
            }
            if (!isProven()) {
                return;
            }
        }
    }

    private List<Formulation> affordable(List<Formulation> ladder, int span) {
        List<Formulation> rungs = new ArrayList<>();
        for (Formulation formulation : ladder) {
            long variables = formulation.variables(plant, span);
            if (variables > mostVariables) {
                if (rungs.isEmpty() || !ladder.contains(Formulation.LOADING)) {
                    context.warn(String.format(
                            Locale.ROOT,
                            "The %s for %s is left out. It has about %,d variables, and the option \"variables\" allows %,d.",
                            formulation,
                            objective,
                            variables,
                            mostVariables));
                }
                break;
            }
            rungs.add(formulation);
        }
        return rungs;
    }

    /** A rung is worth trying only where the one below it is solved, or can yield no design. */
    private void climb(List<Formulation> rungs, double pass) {
        List<Part> open = parts;
        for (Formulation rung : rungs) {
            boolean onlyBounds = rung == Formulation.LOADING && !isLoadingExact() && rungs.size() > 1;
            List<Part> due = open.stream()
                    .filter(part -> !part.closed.contains(rung) && !isMet(part))
                    .toList();
            double budget = pass * (onlyBounds ? 0.6 : 1);
            for (int i = 0; i < due.size() && !infeasible && !context.isStopped() && !isProven(); i++) {
                solve(due.get(i), rung, budget / (due.size() - budget * i));
            }
            open = open.stream()
                    .filter(part -> onlyBounds || part.closed.contains(rung))
                    .toList();
        }
    }

    private boolean isLoadingExact() {
        return !plant.limitsPorts()
                && Stream.concat(proven.stream(), plant.problem.caps().keySet().stream())
                        .allMatch(Metric::isWhole);
    }

    private void solve(Part part, Formulation rung, double share) {
        double nanos = context.timeLeft()
                .map(left -> share * (double) left.toNanos())
                .orElse(share
                        * NANOS_PER_ITERATION
                        * (double) context.iterationsLeft().orElse(Long.MAX_VALUE));
        if (nanos < NANOS_PER_VARIABLE * (double) rung.variables(plant, part.periods) || !context.nextIteration()) {
            return;
        }
        try (DesignModel model = new DesignModel(plant, rung, part.first, part.periods, incumbent.best())) {
            if (paperCuts) {
                model.addPaperCuts();
            }
            model.addCuts(cuts);
            proven.stream()
                    .filter(rung::expresses)
                    .forEach(metric -> model.program.atMost(model.figure(metric), best(part, metric)));
            model.program.minimise(model.figure(objective));
            Program.Verdict verdict = model.program.solve(context, SEARCHING * share);
            if (verdict.closed()) {
                part.closed.add(rung);
            }
            if (verdict.solved()) {
                boolean better = model.figure(objective).value() < best(part, objective) - TOLERANCE;
                if (better && (rung != Formulation.LOADING || isLoadingExact())) {
                    model.realise(objective, context).ifPresent(outlines -> offer(part, outlines, rung));
                }
                raise(part, verdict.bound());
            } else if (verdict.closed() && !incumbent.meetsCaps()) {
                infeasible = true;
                context.reportInfeasible(reason(part));
            }
        }
    }

    private String reason(Part part) {
        String when = part.periods > 1
                ? ""
                : " of period "
                        + plant.problem.scenario().traffic().get(part.first).period();
        return "The integer program proves that the traffic" + when + " does not fit the wavelengths"
                + (plant.limitsPorts() ? " and the transceivers" : "")
                + (plant.problem.caps().isEmpty() ? "." : " within the caps.");
    }

    private void offer(Part part, List<Outline> outlines, Formulation rung) {
        if (part.periods < plant.periods()) {
            incumbent.propose(part.first, outlines.get(0));
            incumbent.flush();
        } else if (rung == Formulation.WHOLE) {
            context.offer(Drafting.design(plant, outlines));
        } else {
            incumbent.offer(outlines);
        }
    }

    /** A bound that differs from the best design only within the solver's tolerance meets it. */
    private void raise(Part part, double bound) {
        double best = best(part, objective);
        double sure = objective.isWhole() ? Math.ceil(bound - TOLERANCE) : bound - TOLERANCE * Math.max(1, bound);
        part.bound = Math.max(part.bound, bound + TOLERANCE * Math.max(1, bound) >= best ? best : sure);
        context.reportBound(
                objective.toString(),
                parts.stream().mapToDouble(each -> each.bound).sum());
    }

    private boolean isMet(Part part) {
        return part.bound >= best(part, objective);
    }

    private boolean isProven() {
        double best = parts.stream().mapToDouble(part -> best(part, objective)).sum();
        return context.bound(objective.toString()) * (1 + 1e-9) >= best;
    }

    /** The figure of the best design in some periods; infinite without one that is within the caps. */
    private double best(Part part, Metric metric) {
        return IntStream.range(part.first, part.first + part.periods)
                .mapToDouble(t -> incumbent.figure(metric, t))
                .sum();
    }
}
