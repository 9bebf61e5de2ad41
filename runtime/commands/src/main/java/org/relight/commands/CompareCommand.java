package org.relight.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Diagnostic;
import org.relight.api.input.Options;
import org.relight.api.input.Origin;
import org.relight.api.planner.Job;
import org.relight.api.problem.Baseline;
import org.relight.api.problem.Problem;
import org.relight.api.problem.ProblemType;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Runs several solvers over several cases and seeds, one run at a time. Each problem is a subcommand. */
final class CompareCommand implements Command {
    private static final String BEST = "best.csv";
    private static final int MOST_SEEDS = 10_000;

    private final Platform platform;

    CompareCommand(Platform platform) {
        this.platform = platform;
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(
                "Set solvers side by side on files or folders.",
                List.of(
                        "compare migrate examples/france.json --solver flow-a,flow-b,auto",
                        "compare assign cases --solver greedy+post-opt,auto --seeds 5 --time 2s -o runs.csv --report runs.html"));
        spec.usageMessage().synopsisSubcommandLabel("PROBLEM").commandListHeading("Problems:%n");
        platform.problems().forEach((name, type) -> {
            CommandSpec problem = Specs.command(type.description(), List.of())
                    .addPositional(
                            Specs.words("CASE", "1..*", "Files that are each a whole scenario, or folders of them."));
            Specs.declare(problem, type.options());
            problem.addOption(Specs.values(
                            "NAME[,NAME...]",
                            "The solvers or chains. Default: the problem's baseline, and auto.",
                            "--solver"))
                    .addOption(Specs.value("N", "Run each with the seeds from 1 to N. Default: 1.", "--seeds"))
                    .addOption(Specs.value(
                            "FILE", "The best known values. Default: a " + BEST + " beside each case.", "--best"))
                    .addOption(Specs.value(
                            "FILE", "Write each run as a row of CSV; - is standard output.", "-o", "--output"))
                    .addOption(
                            Specs.value("FILE", "Write a report with quality against time, as HTML.", Delivery.REPORT));
            spec.addSubcommand(name, Specs.finish(Requests.declare(problem)));
        });
        return spec;
    }

    @Override
    public int run(ParseResult parent, Terminal terminal) {
        if (!parent.hasSubcommand()) {
            throw new BadInputException(
                    "No problem is named.",
                    "Choose from " + String.join(", ", platform.problems().keySet()) + ".");
        }
        ParseResult arguments = parent.subcommand();
        Described<ProblemType<?, ?>> type =
                platform.problem(arguments.commandSpec().name(), Origin.NONE);
        List<String> outputs = Stream.of("-o", Delivery.REPORT)
                .flatMap(option -> Specs.text(arguments, option).stream())
                .toList();
        List<String> cases = Specs.positionals(arguments).stream()
                .flatMap(name -> files(name, outputs, terminal))
                .toList();
        Function<String, Optional<String>> bestOf = file -> Specs.text(arguments, "--best")
                .or(() -> Optional.of(terminal.resolve(file).resolveSibling(BEST))
                        .filter(Files::exists)
                        .map(any -> Path.of(file).resolveSibling(BEST).toString()));
        List<String> inputs = Stream.concat(cases.stream(), cases.stream().flatMap(file -> bestOf.apply(file).stream()))
                .distinct()
                .toList();
        Optional<Output> table = Specs.text(arguments, "-o").map(name -> new Output(name, inputs, terminal));
        Optional<Output> report =
                Specs.text(arguments, Delivery.REPORT).map(name -> new Output(name, inputs, terminal));
        Options options = Specs.declared(arguments, type.options());
        long seeds = Specs.whole(arguments, "--seeds").orElse(1L);
        if (seeds < 1 || seeds > MOST_SEEDS) {
            throw new BadInputException(
                    "--seeds cannot be " + seeds + ".", "Give a number from 1 to " + MOST_SEEDS + ".");
        }
        // A fault in the last case should not show only after hours.
        cases.forEach(file -> check(file, type.service(), options, terminal));
        Map<String, BestKnown> tables = new HashMap<>();
        Map<String, OptionalDouble> known = new HashMap<>();
        for (String file : cases) {
            bestOf.apply(file).ifPresent(name -> {
                OptionalDouble value = tables.computeIfAbsent(name, key -> new BestKnown(platform.open(key, terminal)))
                        .of(file);
                known.put(file, value);
                if (value.isEmpty()) {
                    terminal.complain("Note: " + name + " has no value for " + file + ", so its best run counts.");
                }
            });
        }
        Comparison comparison = new Comparison(type.name(), known);
        try {
            for (String file : cases) {
                run(type.service(), file, options, seeds, arguments, comparison, terminal);
            }
        } catch (InterruptedException stop) {
            terminal.complain("Stopped. The runs that had ended are kept.");
        }
        table.ifPresent(file -> file.write(platform.formats().writerFor(".csv").write(comparison)));
        report.ifPresent(
                file -> file.write(platform.formats().writerFor(".html").write(comparison)));
        boolean aside = Stream.concat(table.stream(), report.stream()).anyMatch(Output::isStandard);
        (aside ? terminal.aside() : terminal).say(String.join("\n", comparison.summary()));
        return OK;
    }

    private void check(String file, ProblemType<?, ?> type, Options options, Terminal terminal) {
        try {
            type.pose(platform.formats().read(List.of(platform.open(file, terminal))), options);
        } catch (BadInputException fault) {
            throw new BadInputException(Stream.concat(
                            fault.diagnostics().stream(),
                            Stream.of(
                                    new Diagnostic(
                                            new Origin(file, 0),
                                            "Each case has to be a whole scenario of this problem.",
                                            "Leave this file out, or merge it with the rest of its case by \"relight convert\".")))
                    .toList());
        }
    }

    private <P extends Problem<S>, S> void run(
            ProblemType<P, S> type,
            String file,
            Options options,
            long seeds,
            ParseResult arguments,
            Comparison comparison,
            Terminal terminal)
            throws InterruptedException {
        P problem = type.pose(platform.read(List.of(file), terminal), options);
        List<String> solvers = Specs.texts(arguments, "--solver").stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip)
                .distinct()
                .toList();
        if (solvers.isEmpty()) {
            solvers = Stream.concat(
                            type
                                    .baseline(problem)
                                    .filter(baseline -> baseline.problem().equals(problem))
                                    .map(Baseline::solver)
                                    .stream(),
                            Stream.of("auto"))
                    .toList();
        }
        for (long seed = 1; seed <= seeds; seed++) {
            for (String solver : solvers) {
                Job<S> job = platform.planner()
                        .submit(
                                problem,
                                Requests.of(arguments).withSolver(solver).withSeed(seed));
                try {
                    comparison.add(file, seed, new Watch(terminal, false).follow(job));
                } finally {
                    job.cancel();
                }
            }
        }
    }

    /** Of a folder, the files that are not about the cases. */
    private static Stream<String> files(String name, List<String> outputs, Terminal terminal) {
        if (!Files.isDirectory(terminal.resolve(name))) {
            return Stream.of(name);
        }
        try (Stream<Path> files = Files.list(terminal.resolve(name))) {
            List<String> found = files.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> !file.matches("(?i)\\..*|best\\.csv|licen[sc]e.*|readme.*|.*\\.(md|html)"))
                    .sorted()
                    .map(file -> Path.of(name).resolve(file).toString())
                    .filter(file -> outputs.stream()
                            .noneMatch(output -> terminal.resolve(output)
                                    .normalize()
                                    .equals(terminal.resolve(file).normalize())))
                    .toList();
            if (found.isEmpty()) {
                throw new BadInputException(new Origin(name, 0), "The folder holds no cases.", "Name one that does.");
            }
            return found.stream();
        } catch (IOException failure) {
            throw new BadInputException(
                    new Origin(name, 0),
                    "The folder cannot be read: " + failure.getMessage() + ".",
                    "Check its permissions.");
        }
    }
}
