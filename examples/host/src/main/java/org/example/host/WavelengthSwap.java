package org.example.host;

import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Lightpath;
import org.relight.api.network.Link;
import org.relight.api.network.Node;
import org.relight.api.network.Scenario;
import org.relight.api.planner.Job;
import org.relight.api.planner.Planner;
import org.relight.api.planner.Request;
import org.relight.api.planner.Result;
import org.relight.api.solver.Solver;

/** What a controller does: describe the network, submit a job, and act on the plan when it comes. */
@Component
public final class WavelengthSwap {
    private final Job<MigrationPlan> job;

    /** Plans the exchange of two wavelengths as soon as a planner and a solver for it are there. */
    @Activate
    public WavelengthSwap(
            @Reference Planner planner, @Reference(target = "(relight.solver.problem=migrate)") Solver<?, ?> any) {
        List<String> route = List.of("Paris", "Lyon");
        Scenario scenario = Scenario.builder()
                .node(Node.of("Paris"))
                .node(Node.of("Lyon"))
                .link(Link.of("L1", "Paris", "Lyon"))
                .current(Lightpath.of("gold", route, List.of(1)).withPriority(true))
                .current(Lightpath.of("bulk", route, List.of(2)))
                .target(Lightpath.of("gold", route, List.of(2)))
                .target(Lightpath.of("bulk", route, List.of(1)))
                .build();
        job = planner.submit(MigrationProblem.of(scenario), Request.defaults().withTime(Duration.ofSeconds(5)));
        job.result().thenAccept(WavelengthSwap::carryOut);
    }

    @Deactivate
    void stop() {
        job.cancel();
    }

    private static void carryOut(Result<MigrationPlan> result) {
        StringJoiner line = new StringJoiner(", ", "Swap is " + result.status() + ": ", "");
        result.plan().ifPresent(plan -> plan.steps().forEach(step -> line.add(step.action() + " " + step.id())));
        result.reason().ifPresent(line::add);
        System.out.println(line);
    }
}
