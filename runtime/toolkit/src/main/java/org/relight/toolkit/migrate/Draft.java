package org.relight.toolkit.migrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.solver.SolverContext;
import org.relight.toolkit.graph.IntList;
import org.relight.toolkit.graph.Part;
import org.relight.toolkit.search.OfferPace;

/**
 * One solver's plan, kept part by part. It takes in what other solvers have found and offers the best combination, so
 * that progress on different parts, by different solvers, adds up.
 */
public final class Draft {
    private final MigrationProblem problem;
    private final SolverContext<MigrationPlan> context;
    private final Kernel kernel;
    private final List<Front> fronts = new ArrayList<>();
    private @Nullable MigrationPlan absorbed;
    private long bestScore = Long.MAX_VALUE;
    private final OfferPace pace;

    private Draft(MigrationProblem problem, SolverContext<MigrationPlan> context, Kernel kernel) {
        this.problem = problem;
        this.context = context;
        this.kernel = kernel;
        pace = new OfferPace(context);
        for (Part part : kernel.parts()) {
            Front front = new Front(part.graph());
            front.addFirstPlans(v -> true);
            fronts.add(front);
        }
        absorb();
    }

    /** Starts from a quick plan and the job's best. If the problem has no {@link Kernel}, warns and gives nothing. */
    public static Optional<Draft> open(MigrationProblem problem, SolverContext<MigrationPlan> context) {
        Optional<Kernel> kernel = Kernel.of(problem.graph());
        if (kernel.isEmpty()) {
            context.warn("The priority connections are too entangled for this solver, which stands aside.");
        }
        return kernel.map(reduced -> new Draft(problem, context, reduced));
    }

    /** The front of each part. */
    public List<Front> fronts() {
        return fronts;
    }

    /** Whether the peak is the objective, and not the tie-break. */
    public boolean isPeakFirst() {
        return problem.objectives().get(0).equals(MigrationProblem.PEAK);
    }

    /** The highest peak that the problem allows. */
    public int maxPeak() {
        return problem.maxPeak().orElse(Integer.MAX_VALUE);
    }

    /** Whether the problem limits the peak. */
    public boolean isCapped() {
        return problem.maxPeak().isPresent();
    }

    /** The fronts, by the falling peak of one strategy of each. */
    public List<Front> highestFirst(Function<Front, Strategy> choice) {
        List<Front> sorted = new ArrayList<>(fronts);
        sorted.sort(Comparator.comparingInt(front -> -choice.apply(front).peak()));
        return sorted;
    }

    /** The lowest peak known for the whole. */
    public int lowestPeak() {
        int peak = 0;
        for (Front front : fronts) {
            peak = Math.max(peak, front.lowestPeak().peak());
        }
        return peak;
    }

    /** The peak within which each part should have its lowest total. */
    public int cap() {
        return isPeakFirst() ? lowestPeak() : maxPeak();
    }

    /** The peak of the best combination. */
    public int peak() {
        int cap = cap();
        return fronts.stream().mapToInt(front -> front.within(cap).peak()).max().orElse(0);
    }

    /** The total of the best combination. */
    public int total() {
        int cap = cap();
        return fronts.stream().mapToInt(front -> front.within(cap).total()).sum();
    }

    /** Takes in the job's best plan, if it is new. */
    public void absorb() {
        MigrationPlan best = context.best().orElse(null);
        if (best == null || best.equals(absorbed)) {
            return;
        }
        absorbed = best;
        int[][] orders = kernel.project(problem.interruptions(best));
        for (int p = 0; p < orders.length; p++) {
            fronts.get(p).add(Strategy.interrupting(fronts.get(p).graph(), orders[p]));
        }
    }

    /** Like {@link #publish}, but does nothing if that would take too much of the time. */
    public void exchange() {
        if (pace.isDue()) {
            publish();
        }
    }

    /** Takes in the job's best plan, and offers the best combination if it has improved. */
    public void publish() {
        pace.time(this::offerCombination);
    }

    private void offerCombination() {
        absorb();
        int peak = peak();
        long score = isPeakFirst() ? ((long) peak << 32) + total() : ((long) total() << 32) + peak;
        if (peak <= maxPeak() && score < bestScore) {
            bestScore = score;
            int cap = cap();
            IntList order = new IntList();
            for (int p = 0; p < fronts.size(); p++) {
                for (int v : fronts.get(p).within(cap).interruptions()) {
                    order.add(kernel.parts().get(p).outer(v));
                }
            }
            context.offer(problem.plan(order.toArray()));
        }
    }
}
