package org.relight.heuristics.defragment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.relight.api.defragment.Defragmentation;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.migrate.Action;
import org.relight.api.solver.Solver;
import org.relight.api.solver.SolverContext;
import org.relight.api.solver.SolverProperties;
import org.relight.toolkit.assign.FirstFit;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.relocate.Event;
import org.relight.toolkit.relocate.Holdings;
import org.relight.toolkit.relocate.Site;
import org.relight.toolkit.relocate.Spot;

/**
 * The plain way: move the highest connection to the lowest wavelengths that are free on any route, until it cannot get
 * lower. What is to be drained or admitted takes a free place if there is one. Nothing is moved out of the way.
 */
@Component
@SolverProperties(
        name = "first-fit",
        problem = DefragmentationProblem.NAME,
        description = "Moves the highest connection to the first fit, again and again.")
public final class FirstFitMover implements Solver<DefragmentationProblem, Defragmentation> {
    private static final int GAPS = 12;

    @Override
    public void solve(DefragmentationProblem problem, SolverContext<Defragmentation> context) {
        Plans plans = new Plans(problem);
        Holdings live = new Holdings(plans.site, plans.site.homes());
        List<Event> events = problem.isCompacting() ? compact(plans, live, context) : serve(plans, live, context);
        context.offer(plans.plan(List.of(), events, live.spots()));
    }

    /** Moves after the last one that lowers the highest wavelength are left out. */
    private static List<Event> compact(Plans plans, Holdings live, SolverContext<?> context) {
        Site site = plans.site;
        FirstFit firstFit = site.firstFit(live);
        ToIntFunction<Integer> height =
                c -> Objects.requireNonNull(live.spot(c)).place.height();
        Queue<Integer> highestFirst =
                new PriorityQueue<>(Comparator.comparingInt(height).reversed().thenComparing(c -> c));
        IntStream.range(0, site.size()).forEach(highestFirst::add);
        List<Event> events = new ArrayList<>();
        int useful = 0;
        while (!highestFirst.isEmpty() && events.size() < plans.problem.maxMoves() && !context.isStopped()) {
            int c = highestFirst.remove();
            int top = height.applyAsInt(c);
            live.put(c, null);
            Place place = site.isPinned(c) ? null : firstFit.find(c, top - 1);
            if (place == null) {
                break;
            }
            live.put(c, site.spot(c, place));
            events.add(new Event(Action.MOVE, c, live.spot(c)));
            highestFirst.add(c);
            useful = height.applyAsInt(highestFirst.element()) < top ? events.size() : useful;
        }
        return events.subList(0, useful);
    }

    private static List<Event> serve(Plans plans, Holdings live, SolverContext<?> context) {
        FirstFit firstFit = plans.site.firstFit(live);
        List<Event> events = new ArrayList<>();
        for (int c : plans.tasks(live)) {
            Spot home = live.spot(c);
            if (!context.isStopped() && (home == null || events.size() < plans.problem.maxMoves())) {
                live.put(c, null);
                Place place = firstFit.findShort(c, plans.site.grid, GAPS);
                live.put(c, place == null ? home : plans.site.spot(c, place));
                if (place != null && home != null) {
                    events.add(new Event(Action.MOVE, c, live.spot(c)));
                }
            }
        }
        return events;
    }
}
