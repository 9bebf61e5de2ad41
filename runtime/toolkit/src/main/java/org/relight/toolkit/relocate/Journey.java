package org.relight.toolkit.relocate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relight.api.migrate.Action;
import org.relight.api.migrate.DependencyGraph;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Demand;
import org.relight.api.network.Dependency;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Resource;
import org.relight.api.network.Scenario;
import org.relight.api.network.ScenarioBuilder;
import org.relight.toolkit.graph.Digraph;

/**
 * What has to change. Arrays are by connection, and not to be changed.
 *
 * <p>A connection that does not change has the same spot on both sides.
 */
public final class Journey {
    final Site site;
    final @Nullable Spot[] from;
    final @Nullable Spot[] to;
    final boolean[] changing;
    final boolean[] priority;

    /** Those whose transceivers each one waits for. Parking does not free them. */
    final int[][] portsOf;

    /** From some spots to others. A connection that is not lit at the start is left out. */
    public Journey(Site site, @Nullable Spot[] from, @Nullable Spot[] to) {
        this.site = site;
        this.from = from;
        this.to = to;
        changing = new boolean[site.size()];
        priority = new boolean[site.size()];
        portsOf = new int[site.size()][0];
        for (int c = 0; c < site.size(); c++) {
            changing[c] = from[c] != null && !Objects.equals(from[c], to[c]);
            priority[c] = site.hasPriority(c);
        }
    }

    /** That of a migration between two routings. */
    public static Journey of(MigrationProblem problem) {
        Scenario scenario = problem.scenario();
        DependencyGraph graph = problem.graph();
        Site site = new Site(
                scenario,
                scenario.target().stream()
                        .filter(path ->
                                graph.indexOf(path.id()) >= 0 && graph.action(graph.indexOf(path.id())) == Action.SETUP)
                        .map(Demand::of)
                        .toList(),
                Set.of());
        @Nullable Spot[] to = new Spot[site.size()];
        scenario.target().forEach(path -> to[site.number(path.id())] = site.spot(path));
        Journey journey = new Journey(site, site.homes(), to);
        for (int c = 0; c < site.size(); c++) {
            int v = graph.indexOf(site.id(c));
            journey.changing[c] = v >= 0;
            journey.priority[c] = v >= 0 && graph.isPriority(v);
        }
        Map<Resource, Integer> holders = new HashMap<>();
        scenario.current()
                .forEach(path -> path.transceivers().forEach(port -> holders.put(port, site.number(path.id()))));
        for (Lightpath path : scenario.target()) {
            int c = site.number(path.id());
            journey.portsOf[c] = path.transceivers().stream()
                    .mapToInt(port -> holders.getOrDefault(port, c))
                    .filter(other -> other != c)
                    .distinct()
                    .toArray();
        }
        return journey;
    }

    /** The network. */
    public Site site() {
        return site;
    }

    /** The connections that a migration plan interrupts, in order. */
    public int[] interrupted(MigrationPlan plan) {
        return plan.steps().stream()
                .filter(step -> step.action() == Action.INTERRUPT)
                .mapToInt(step -> site.number(step.id()))
                .toArray();
    }

    /** This journey as a migration without priorities, whose solvers then find where to break its cycles. */
    public MigrationProblem asMigration() {
        ScenarioBuilder scenario = Scenario.builder().declare(Scenario.Part.DEPENDENCIES);
        Digraph waits = new Sequencer(this).waits();
        for (int c = 0; c < site.size(); c++) {
            if (changing[c]) {
                scenario.dependency(new Dependency(
                        site.id(c),
                        Arrays.stream(waits.out(c)).mapToObj(site::id).toList(),
                        false));
            }
        }
        return MigrationProblem.of(scenario.build()).minimising(MigrationProblem.TOTAL);
    }
}
