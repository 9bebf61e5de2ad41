package org.relight.commands;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relight.api.format.PlanWriter;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.planner.Request;
import org.relight.api.planner.Result;
import picocli.CommandLine.ParseResult;

/** The files that a planning command was asked for. They are checked before the work starts. */
final class Delivery {
    static final String REPORT = "--report";

    private static final Duration BASELINE_TIME = Duration.ofSeconds(10);

    private final Platform platform;
    private final Optional<Output> plan;
    private final Optional<Output> report;

    Delivery(Platform platform, ParseResult arguments, List<String> inputs, Terminal terminal) {
        this.platform = platform;
        plan = Specs.text(arguments, "-o").map(name -> new Output(name, inputs, terminal));
        report = Specs.text(arguments, REPORT).map(name -> new Output(name, inputs, terminal));
        if (plan.isPresent() && plan.map(Output::name).equals(report.map(Output::name))) {
            throw new BadInputException(
                    "The plan and the report would go to the same file.", "Give each a name of its own.");
        }
        plan.map(Output::name)
                .filter(name -> name.matches("(?i).*\\.(xlsx?|tsv|xml|pdf)")
                        && platform.formats().writerFor(name).extension().equals("json"))
                .ifPresent(name -> {
                    throw new BadInputException(
                            new Origin(name, 0),
                            "A plan cannot be written in this format.",
                            "End the name in .json, or in .csv for a spreadsheet.");
                });
        if (report.isPresent() && !reporter().extension().equals("html")) {
            throw new BadInputException(
                    "The bundle that writes reports is not installed.",
                    "Install org.relight.report, or leave --report out.");
        }
    }

    private PlanWriter reporter() {
        return platform.formats().writerFor(".html");
    }

    /** Whether standard output is taken by a file. */
    boolean isStandard() {
        return Stream.concat(plan.stream(), report.stream()).anyMatch(Output::isStandard);
    }

    /** Writes the files and the summary, and returns the exit status. */
    int deliver(Outcome<?, ?> outcome, Terminal terminal) {
        try {
            if (plan.isPresent()) {
                PlanWriter writer = platform.formats().writerFor(plan.get().name());
                // Without a plan there is only a status, which a table cannot hold.
                if (outcome.content().isPresent() || Set.of("json", "html").contains(writer.extension())) {
                    plan.get().write(writer.write(outcome));
                } else {
                    terminal.complain("Warning: " + plan.get().name()
                            + " is not written. If it exists, it is from an earlier run.");
                }
            }
            report.ifPresent(file -> file.write(reporter().write(outcome.beside(baseline(outcome, terminal)))));
        } finally {
            (isStandard() ? terminal.aside() : terminal).say(String.join("\n", outcome.summary()));
        }
        if (plan.isEmpty() && report.isEmpty() && outcome.hasPlan()) {
            terminal.say("Add -o plan.json or -o plan.csv to keep the plan, or --report plan.html to look at it.");
        }
        return outcome.hasPlan() ? Command.OK : Command.NO_PLAN;
    }

    /** A plain method needs a moment. If it is not installed, the report does without it. */
    private Optional<Result<?>> baseline(Outcome<?, ?> outcome, Terminal terminal) {
        return outcome.baseline()
                .filter(baseline -> outcome.hasPlan()
                        && Arrays.stream(baseline.solver().split("\\+", -1))
                                .allMatch(name -> platform.planner().solvers().stream()
                                        .anyMatch(solver -> solver.name().equals(name)
                                                && solver.problem()
                                                        .equals(baseline.problem()
                                                                .name()))))
                .map(baseline -> new Watch(terminal, false)
                        .untilDone(platform.planner()
                                .submit(
                                        baseline.problem(),
                                        Request.defaults()
                                                .withSolver(baseline.solver())
                                                .withTime(BASELINE_TIME))));
    }
}
