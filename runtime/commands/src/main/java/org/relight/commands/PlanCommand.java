package org.relight.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relight.api.format.PlanWriter;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Durations;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.planner.Job;
import org.relight.api.planner.Request;
import org.relight.api.problem.Problem;
import org.relight.api.problem.ProblemType;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The planning command of any problem: read, solve, write, summarize. */
final class PlanCommand implements Command {
    private final Platform platform;
    private final Described<ProblemType<?, ?>> type;

    private final Optional<Background> background;

    PlanCommand(Platform platform, Described<ProblemType<?, ?>> type, Optional<Background> background) {
        this.background = background;
        this.platform = platform;
        this.type = type;
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(
                type.description(),
                type.examples().stream().map(line -> type.name() + " " + line).toList());
        spec.addPositional(Specs.words("INPUT", "1..*", "Files that together make the scenario."));
        Specs.declare(spec, type.options());
        ModelExport.declare(spec, platform.modelWriters(type.name()));
        if (background.isPresent()) {
            spec.addOption(Specs.flag("Return at once. See jobs, watch and cancel.", "--background"));
        }
        return spec.addOption(Specs.value(
                        "FILE", "Write the plan: JSON, or CSV by its ending; - is standard output.", "-o", "--output"))
                .addOption(Specs.value(
                        "NAME[+NAME...]", "A solver, then post-optimizers in turn. Default: auto.", "--solver"))
                .addOption(Specs.value("TIME", "The limit on solving, like 500ms or 2m. Default: 10s.", "--time"))
                .addOption(Specs.value(
                        "N",
                        "The limit for each solver. Without --time, a seed then always gives the same plan.",
                        "--iterations"))
                .addOption(Specs.value("N", "The seed of all random choices. Default: 1.", "--seed"))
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

    @Override
    public int run(ParseResult arguments, Terminal terminal) {
        return run(type.service(), arguments, terminal);
    }

    private <P extends Problem<S>, S> int run(ProblemType<P, S> service, ParseResult arguments, Terminal terminal) {
        Request request = request(arguments);
        Options options = Specs.declared(arguments, type.options());
        List<String> inputs = Specs.positionals(arguments);
        Optional<Output> output = Specs.text(arguments, "-o").map(name -> new Output(name, inputs, terminal));
        Optional<ModelExport> export = Specs.text(arguments, ModelExport.OPTION)
                .map(name -> new ModelExport(platform.modelWriters(type.name()), new Output(name, inputs, terminal)));
        boolean detached = arguments.hasMatchedOption("--background");
        if (detached && output.filter(Output::isStandard).isPresent()) {
            throw new BadInputException("A background job cannot write to standard output.", "Name a file with -o.");
        }
        P problem = service.pose(platform.read(inputs, terminal), options);
        export.ifPresent(file -> file.write(problem));
        Map<String, Object> settings = new LinkedHashMap<>(options.asMap());
        type.options().stream()
                .filter(Option::repeatable)
                .forEach(option -> settings.replace(option.name(), options.texts(option.name())));
        Job<S> job = platform.planner().submit(problem, request);
        if (detached) {
            background
                    .orElseThrow()
                    .adopt(
                            job,
                            (result, later) -> deliver(
                                    new Outcome<>(type.name(), service, problem, settings, result), output, later));
            terminal.say("Job " + job.id() + " runs in the background.");
            return OK;
        }
        return deliver(
                new Outcome<>(type.name(), service, problem, settings, new Watch(terminal, false).untilDone(job)),
                output,
                terminal);
    }

    private int deliver(Outcome<?, ?> outcome, Optional<Output> output, Terminal terminal) {
        Terminal forPeople = output.filter(Output::isStandard).isPresent() ? terminal.aside() : terminal;
        try {
            if (output.isPresent()) {
                PlanWriter writer = platform.formats().writerFor(output.get().name());
                // Without a plan there is only a status, which a table cannot hold.
                if (outcome.content().isPresent() || writer.extension().equals("json")) {
                    output.get().write(writer.write(outcome.document()));
                } else {
                    terminal.complain("Warning: " + output.get().name()
                            + " is not written. If it exists, it is from an earlier run.");
                }
            }
        } finally {
            forPeople.say(String.join("\n", outcome.summary()));
        }
        if (output.isEmpty() && outcome.hasPlan()) {
            terminal.say("Add -o plan.json or -o plan.csv to keep the plan.");
        }
        return outcome.hasPlan() ? OK : NO_PLAN;
    }

    private static Request request(ParseResult arguments) {
        Request request = Request.defaults();
        request = Specs.text(arguments, "--solver").map(request::withSolver).orElse(request);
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
        request = Specs.whole(arguments, "--seed").map(request::withSeed).orElse(request);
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
