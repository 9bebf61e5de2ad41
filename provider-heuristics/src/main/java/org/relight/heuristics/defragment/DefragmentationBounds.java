package org.relight.heuristics.defragment;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.defragment.Defragmentation;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.defragment.Drain;
import org.relight.api.network.Demand;
import org.relight.api.network.Lightpath;
import org.relight.api.solver.Role;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.assign.FirstFit;
import org.relight.toolkit.relocate.Holdings;
import org.relight.toolkit.relocate.Site;

/** What can be told by counting: who has to move, and who cannot. The bound from the flow LP comes with {@link Repacker}. */
@Component
@SolverProperties(
        name = "bounds",
        problem = DefragmentationProblem.NAME,
        role = Role.BOUNDS,
        description = "Counts who has to move, and names who cannot.")
public final class DefragmentationBounds implements Solver<DefragmentationProblem, Defragmentation> {
    @Override
    public void solve(DefragmentationProblem problem, SolverContext<Defragmentation> context) {
        List<Lightpath> current = problem.scenario().current();
        if (problem.isCompacting()) {
            ToIntFunction<Lightpath> height = path -> Collections.max(path.wavelengths());
            int fixed = current.stream()
                    .mapToInt(path -> path.mobility().pinned()
                            ? height.applyAsInt(path)
                            : path.wavelengths().size())
                    .max()
                    .orElse(0);
            int unmoved = current.stream()
                    .map(height::applyAsInt)
                    .sorted(Comparator.reverseOrder())
                    .skip(problem.maxMoves())
                    .findFirst()
                    .orElse(0);
            context.reportBound(DefragmentationProblem.WAVELENGTHS, Math.max(fixed, unmoved));
            return;
        }
        Drain drain = problem.drain();
        List<Lightpath> leaving = current.stream()
                .filter(path -> drain.isUsedBy(path) && !drain.isEndOf(path))
                .toList();
        Stream.concat(
                        leaving.stream()
                                .takeWhile(any -> !context.isStopped())
                                .flatMap(
                                        path -> drain
                                                .obstacle(path)
                                                .map(why -> path.id() + " cannot be moved: " + why + ".")
                                                .stream()),
                        problem.demands().stream()
                                .takeWhile(any -> !context.isStopped())
                                .flatMap(demand -> drain
                                        .obstacle(demand)
                                        .map(why -> demand.id() + " cannot be admitted: " + why + ".")
                                        .stream()))
                .findFirst()
                .ifPresent(context::reportInfeasible);
        int moves = Math.max(leaving.size(), hasBlockedDemand(problem) ? 1 : 0);
        if (moves > problem.maxMoves()) {
            context.reportInfeasible(
                    "It takes at least " + moves + " moves, and at most " + problem.maxMoves() + " are allowed.");
        }
        context.reportBound(DefragmentationProblem.MOVES, moves);
    }

    /** The search for a free place is exact for demands on adjacent wavelengths. */
    private static boolean hasBlockedDemand(DefragmentationProblem problem) {
        List<Demand> exact = problem.demands().stream()
                .filter(demand -> demand.contiguous() || demand.multiplicity() == 1)
                .toList();
        if (exact.isEmpty()) {
            return false;
        }
        Site site = new Plans(problem).site;
        FirstFit firstFit = site.firstFit(new Holdings(site, site.homes()));
        return exact.stream().anyMatch(demand -> firstFit.find(site.number(demand.id()), site.grid) == null);
    }
}
