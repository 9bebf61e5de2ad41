package org.relight.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import org.relight.api.input.Origin;
import org.relight.api.input.Value;
import org.relight.api.network.Scenario;
import org.relight.api.planner.Status;
import org.relight.api.problem.InvalidPlanException;
import org.relight.api.problem.Problem;
import org.relight.api.problem.ProblemType;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Replays a plan file against its input, and checks the figures that it claims. */
final class VerifyCommand implements Command {
    /** Other programs round the figures that they write. */
    private static final double TOLERANCE = 1e-6;

    private final Platform platform;

    VerifyCommand(Platform platform) {
        this.platform = platform;
    }

    @Override
    public CommandSpec spec() {
        return Specs.command(
                        "Replay a plan against its input, and check what it claims.",
                        List.of(
                                "verify examples/france.json plan.json",
                                "verify examples/france.json plan.json --until 17 -o state.json"))
                .addPositional(Specs.words("FILE", "2..*", "The inputs, then the plan in JSON."))
                .addOption(Specs.value("STEP", "The step after which to take the state. Default: the last.", "--until"))
                .addOption(
                        Specs.value("FILE", "Write that state as a scenario, to plan again from.", "-o", "--output"));
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) {
        List<String> files = Specs.positionals(arguments);
        Optional<Output> output = Specs.text(arguments, "-o").map(name -> Output.forScenario(name, files, terminal));
        Optional<Long> until = Specs.whole(arguments, "--until");
        if (until.isPresent() && (output.isEmpty() || until.get() < 0)) {
            throw new BadInputException(
                    "--until needs the number of steps taken, and a file for the state.",
                    "Write it like --until 17 -o state.json.");
        }
        String planFile = files.get(files.size() - 1);
        Value document = readPlan(platform.open(planFile, terminal));
        Value name = document.get("problem");
        Described<ProblemType<?, ?>> type = platform.problem(name.text(), name.origin());
        Scenario scenario = platform.read(files.subList(0, files.size() - 1), terminal);
        Terminal forPeople = output.filter(Output::isStandard).isPresent() ? terminal.aside() : terminal;
        try {
            Replayed replayed = replay(type.service(), scenario, options(type, document), document);
            if (output.isPresent()) {
                long steps = until.orElseGet(() -> (long) document.find("steps")
                        .map(Value::items)
                        .orElse(List.of())
                        .size());
                output.get()
                        .write(platform.formats()
                                .write(replayed.states
                                        .apply((int) Math.min(Integer.MAX_VALUE, steps))
                                        .orElseThrow(() -> new BadInputException(
                                                "A plan of " + type.name() + " has no state to write.",
                                                "Leave --until and -o out."))));
                if (!output.get().isStandard()) {
                    forPeople.say(output.get().name() + " holds the state after step " + steps + ".");
                }
            }
            forPeople.say(
                    planFile + (replayed.complete ? " is valid: " : " breaks no rule, but is only a partial plan: ")
                            + Figures.list(replayed.figures) + ".");
            return replayed.complete ? OK : NO_PLAN;
        } catch (InvalidPlanException invalid) {
            forPeople.say(planFile + " is not valid. " + invalid.getMessage());
            return NO_PLAN;
        }
    }

    private record Replayed(Map<String, Double> figures, boolean complete, IntFunction<Optional<Scenario>> states) {}

    private static Value readPlan(Source source) {
        if (!source.text().contains("{")) {
            throw new BadInputException(
                    new Origin(source.name(), 0),
                    "This is not a plan in JSON.",
                    "Name the plan last, after its inputs. A runbook cannot be verified.");
        }
        Value document = source.json();
        String format = document.find("format").map(Value::text).orElse(Outcome.FORMAT);
        if (!format.equals(Outcome.FORMAT)) {
            throw document.get("format")
                    .error(
                            "The format is \"" + format + "\", not \"" + Outcome.FORMAT + "\".",
                            format.startsWith("relight-plan/")
                                    ? "A plan from a later release needs that release."
                                    : "Name the plan last, after its inputs.");
        }
        return document;
    }

    /** An option stands under "options" or, as in plans that other programs write, at the top. */
    private static Options options(Described<ProblemType<?, ?>> type, Value document) {
        Map<String, String> given = new HashMap<>(type.service().implied(document));
        for (Option option : type.options()) {
            document.find("options")
                    .flatMap(options -> options.find(option.name()))
                    .or(() -> document.find(option.name()))
                    .ifPresent(value -> given.put(
                            option.name(), option.repeatable() ? String.join("\n", value.texts()) : value.text()));
        }
        return Options.of(type.options(), given);
    }

    private static <P extends Problem<S>, S> Replayed replay(
            ProblemType<P, S> type, Scenario scenario, Options options, Value document) throws InvalidPlanException {
        String status = document.find("status").map(Value::text).orElse("");
        boolean planless = status.equals(Status.INFEASIBLE.toString()) || status.equals(Status.UNKNOWN.toString());
        if (planless
                && document.find("figures").map(Value::fields).orElse(Map.of()).isEmpty()) {
            throw new InvalidPlanException("It holds no plan: its status is " + status + ".");
        }
        P problem = type.pose(scenario, options);
        S plan = type.read(problem, document);
        Map<String, Double> figures = problem.replay(plan);
        Replayed replayed =
                new Replayed(figures, problem.shortfall(plan) == 0, steps -> type.after(problem, plan, steps));
        String objective = document.find("objective")
                .map(Value::text)
                .orElse(problem.objectives().get(0));
        for (Map.Entry<String, Value> claim :
                document.find("figures").map(Value::fields).orElse(Map.of()).entrySet()) {
            checkFigure(claim.getKey(), claim.getValue().number(), figures);
        }
        if (!replayed.complete) {
            return replayed;
        }
        double value = figures.getOrDefault(objective, 0.0);
        checkFigure(objective, document.find("value").map(Value::number).orElse(value), figures);
        double bound = document.find("bound").map(Value::number).orElse(0.0);
        if (bound > value && !isNear(bound, value)) {
            throw new InvalidPlanException("Its bound " + Figures.number(bound) + " is above its own " + objective
                    + " of " + Figures.number(value) + ".");
        }
        if (status.equals(Status.OPTIMAL.toString()) && !isNear(bound, value)) {
            throw new InvalidPlanException("It claims to be optimal, but its bound " + Figures.number(bound)
                    + " is below its " + objective + " of " + Figures.number(value) + ".");
        }
        return replayed;
    }

    private static void checkFigure(String name, double claimed, Map<String, Double> figures)
            throws InvalidPlanException {
        Double actual = figures.get(name);
        if (actual == null || !isNear(claimed, actual)) {
            throw new InvalidPlanException("It claims " + name + " " + Figures.number(claimed)
                    + ", but the replay gives " + Figures.list(figures) + ".");
        }
    }

    private static boolean isNear(double a, double b) {
        return Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(b));
    }
}
