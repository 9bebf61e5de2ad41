package org.relight.heuristics.defragment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relight.api.defragment.Defragmentation;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.Step;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Placement;
import org.relight.api.network.Scenario;
import org.relight.toolkit.relocate.Event;
import org.relight.toolkit.relocate.Holdings;
import org.relight.toolkit.relocate.Site;
import org.relight.toolkit.relocate.Spot;

/** Between the plans of a defragmentation and the spots of a {@link Site}. */
final class Plans {
    final DefragmentationProblem problem;
    final Site site;

    Plans(DefragmentationProblem problem) {
        this.problem = problem;
        site = new Site(
                problem.scenario().toBuilder(Scenario.Part.TARGET).build(),
                problem.demands(),
                problem.drain().links());
    }

    /** Where a valid plan leaves everything; empty if that is beyond the wavelengths that the site looks at. */
    Optional<@Nullable Spot[]> spots(Defragmentation plan) {
        @Nullable Spot[] spots = new Spot[site.size()];
        for (Lightpath path : Stream.concat(problem.outcome(plan).stream(), plan.admitted().stream())
                .toList()) {
            if (Collections.max(path.wavelengths()) > site.grid
                    || site.mesh.place(path).isEmpty()) {
                return Optional.empty();
            }
            spots[site.number(path.id())] = site.spot(path);
        }
        return Optional.of(spots);
    }

    /** The plan that takes some steps, then the events, and then admits the demands that have a spot in the end. */
    Defragmentation plan(List<Step> first, List<Event> events, @Nullable Spot[] end) {
        List<Step> steps = new ArrayList<>();
        first.forEach(step -> steps.add(new Step(step.action(), step.id(), 0, step.to())));
        for (Event event : events) {
            int c = event.connection();
            Optional<Placement> to = Optional.ofNullable(event.spot())
                    .map(spot -> site.lightpath(c, spot).placement());
            steps.add(new Step(event.action() == Action.PARK ? Action.MOVE : event.action(), site.id(c), 0, to));
        }
        List<Lightpath> admitted = new ArrayList<>();
        for (int c = 0; c < end.length; c++) {
            Spot spot = end[c];
            if (spot != null && site.home(c) == null) {
                admitted.add(site.lightpath(c, spot));
            }
        }
        return new Defragmentation(steps, admitted);
    }

    /** The connections that are still on drained links and may move, or are still to be admitted. */
    int[] tasks(Holdings holdings) {
        return IntStream.range(0, site.size())
                .filter(c -> !site.isPinned(c)
                        && Optional.ofNullable(holdings.spot(c))
                                .map(site::isDrained)
                                .orElse(true))
                .toArray();
    }
}
