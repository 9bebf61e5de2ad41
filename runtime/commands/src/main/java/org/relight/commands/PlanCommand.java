package org.relight.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.network.Scenario;
import org.relight.api.planner.Job;
import org.relight.api.planner.Request;
import org.relight.api.planner.Result;
import org.relight.api.problem.Problem;
import org.relight.api.problem.ProblemType;
import picocli.CommandLine.Model.CommandSpec;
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
        spec.addPositional(Specs.inputs());
        Specs.declare(spec, type.options());
        ModelExport.declare(spec, platform.modelWriters(type.name()));
        if (background.isPresent()) {
            spec.addOption(Specs.flag("Return at once. See jobs, watch and cancel.", "--background"));
        }
        spec.addOption(Specs.value(
                        "FILE",
                        "Write the plan: JSON, or by its ending .csv or .gnpy.json; - is standard output.",
                        "-o",
                        "--output"))
                .addOption(Specs.value("FILE", "Write a report to look at, as HTML.", Delivery.REPORT))
                .addOption(Specs.value(
                        "NAME[+NAME...]", "A solver, then post-optimizers in turn. Default: auto.", "--solver"))
                .addOption(Specs.value("N", "The seed of all random choices. Default: 1.", "--seed"));
        return Requests.declare(spec);
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) {
        return run(type.service(), arguments, terminal);
    }

    private <P extends Problem<S>, S> int run(ProblemType<P, S> service, ParseResult arguments, Terminal terminal) {
        Request request = Requests.of(arguments);
        request = Specs.text(arguments, "--solver").map(request::withSolver).orElse(request);
        request = Specs.whole(arguments, "--seed").map(request::withSeed).orElse(request);
        Options options = Specs.declared(arguments, type.options());
        List<String> inputs = Specs.positionals(arguments);
        Delivery delivery = new Delivery(platform, arguments, inputs, terminal);
        Optional<ModelExport> export = Specs.text(arguments, ModelExport.OPTION)
                .map(name -> new ModelExport(platform.modelWriters(type.name()), new Output(name, inputs, terminal)));
        boolean detached = arguments.hasMatchedOption("--background");
        if (detached && delivery.isStandard()) {
            throw new BadInputException("A background job cannot write to standard output.", "Name a file with -o.");
        }
        Scenario scenario = platform.read(inputs, terminal);
        P problem = service.pose(scenario, options);
        export.ifPresent(file -> file.write(problem));
        Map<String, Object> settings = new LinkedHashMap<>(options.asMap());
        type.options().stream()
                .filter(Option::repeatable)
                .forEach(option -> settings.replace(option.name(), options.texts(option.name())));
        Function<Result<S>, Outcome<P, S>> outcome =
                result -> new Outcome<>(type.name(), service, scenario, problem, settings, result, Optional.empty());
        Job<S> job = platform.planner().submit(problem, request);
        if (detached) {
            background.orElseThrow().adopt(job, (result, later) -> delivery.deliver(outcome.apply(result), later));
            terminal.say("Job " + job.id() + " runs in the background.");
            return OK;
        }
        return delivery.deliver(outcome.apply(new Watch(terminal, false).untilDone(job)), terminal);
    }
}
