package org.relight.commands;

import java.util.Map;
import org.relight.api.input.Durations;
import org.relight.api.planner.Request;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The options that set the budget of a job and its solvers. */
final class Requests {
    private Requests() {}

    static CommandSpec declare(CommandSpec spec) {
        return spec.addOption(Specs.value("TIME", "The limit on solving, like 500ms or 2m. Default: 10s.", "--time"))
                .addOption(Specs.value(
                        "N",
                        "The limit for each solver. Without --time, a seed then always gives the same plan.",
                        "--iterations"))
                .addOption(Specs.value("N", "How many solvers run at once. Default: all cores.", "--threads"))
                .addOption(Specs.value(
                        "TIME", "Once the objective is proven, how long to wait for a better tie-break.", "--patience"))
                .addOption(OptionSpec.builder("--set")
                        .paramLabel("SOLVER.OPTION=VALUE")
                        .type(Map.class)
                        .auxiliaryTypes(String.class, String.class)
                        .description("An option of a solver; \"relight solvers\" lists them.")
                        .build());
    }

    static Request of(ParseResult arguments) {
        Request request = Request.defaults();
        request = Specs.text(arguments, "--time")
                .map(Durations::parse)
                .map(request::withTime)
                .orElse(request);
        request = Specs.text(arguments, "--patience")
                .map(Durations::parse)
                .map(request::withPatience)
                .orElse(request);
        request = Specs.whole(arguments, "--iterations")
                .map(request::withIterations)
                .orElse(request);
        request = Specs.whole(arguments, "--threads")
                .map(threads -> (int) Math.max(0, Math.min(threads, Integer.MAX_VALUE)))
                .map(request::withThreads)
                .orElse(request);
        for (Map.Entry<String, String> option :
                arguments.matchedOptionValue("--set", Map.<String, String>of()).entrySet()) {
            request = request.withOption(option.getKey(), option.getValue());
        }
        return request;
    }
}
