package org.relight.heuristics.groom;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.heuristics.Cooling;
import org.relight.toolkit.design.Incumbent;
import org.relight.toolkit.design.Outline;
import org.relight.toolkit.design.Plant;
import org.relight.toolkit.search.OfferPace;

/**
 * Simulated annealing over the lightpaths and the traffic on them, for any objectives, caps and limits. Wavelengths are
 * chosen afterwards. Periods are searched one by one unless a cap or an objective ties them together.
 */
@Component
@SolverProperties(
        name = "groom",
        problem = DesignProblem.NAME,
        description = "Anneals the lightpaths and the traffic on them, from a start that the relaxation guides.",
        parallel = true)
public final class GroomingSearch implements Solver<DesignProblem, Design>, Improver<DesignProblem, Design> {
    private static final double HOT = 0.5;
    private static final double COLD = 0.03;
    private static final long SHORTEST_RUN = 16;
    private static final long LONGEST_RUN = 100_000_000;

    /** The time after this part of the budget is left for handing in the last plan. */
    private static final double END = 0.97;

    @Override
    public void solve(DesignProblem problem, SolverContext<Design> context) {
        Plant plant = new Plant(problem);
        Incumbent incumbent = new Incumbent(plant, context);
        List<Block> blocks = start(plant, incumbent, context);
        OfferPace pace = new OfferPace(context);
        Runnable offer = () -> {
            blocks.forEach(block -> block.send(incumbent));
            incumbent.flush();
        };
        offer.run();
        double cold = COLD * Math.max(0.01, new Weights(plant).finest);
        Cooling cooling = new Cooling(context, SHORTEST_RUN, LONGEST_RUN, END);
        while (!blocks.isEmpty() && cooling.hasBudget()) {
            for (cooling.startRun(); cooling.next(); ) {
                double temperature = cooling.between(HOT, cold);
                blocks.forEach(block -> block.sweep(temperature));
                if (pace.isDue()) {
                    pace.time(offer);
                }
            }
            blocks.forEach(Block::note);
            cooling.nextRound();
        }
        offer.run();
    }

    /** The start is the job's best plan, which is looked at in any case. */
    @Override
    public void improve(DesignProblem problem, Design start, SolverContext<Design> context) {
        solve(problem, context);
    }

    /** Each block starts from its own construction or from the job's best plan, whichever is better. */
    private static List<Block> start(Plant plant, Incumbent incumbent, SolverContext<Design> context) {
        List<Block> blocks = new ArrayList<>();
        List<Outline> given = incumbent.best();
        int span = plant.isSeparable() ? 1 : plant.periods();
        for (int first = 0; first < plant.periods(); first += span) {
            Block block = new Block(plant, first, span, context.random());
            if (!block.construct(context::isStopped)) {
                return List.of();
            }
            if (!given.isEmpty()) {
                Block loaded = new Block(plant, first, span, context.random());
                loaded.load(given);
                block = loaded.isAhead(block) ? loaded : block;
            }
            blocks.add(block);
        }
        return blocks;
    }
}
