package org.relight.commands;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.relight.api.input.BadInputException;
import org.relight.api.network.Scenario;
import org.relight.api.problem.Generator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Writes a seeded instance of a family. Each generator service is a subcommand. */
final class GenerateCommand implements Command {
    private final Platform platform;

    GenerateCommand(Platform platform) {
        this.platform = platform;
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(
                "Write a seeded instance of a family.",
                List.of(
                        "generate migrate --connections 500 --priority 20 --seed 7 -o case.json",
                        "generate circulant --size 50 --degree 10"));
        spec.usageMessage().synopsisSubcommandLabel("FAMILY").commandListHeading("Families:%n");
        platform.generators().forEach((name, generator) -> {
            CommandSpec family = Specs.command(generator.description(), List.of());
            family.addPositional(Specs.words("INPUT", "0..*", "A network to build on, if the family takes one."));
            Specs.declare(family, generator.options());
            family.addOption(Specs.value("N", "The seed. Default: 1.", "--seed"));
            family.addOption(Specs.value("FILE", "Where to write. Default: standard output.", "-o", "--output"));
            spec.addSubcommand(name, Specs.finish(family));
        });
        return spec;
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) {
        if (!arguments.hasSubcommand()) {
            throw new BadInputException(
                    "No family is named.",
                    "Choose from " + String.join(", ", platform.generators().keySet()) + ".");
        }
        ParseResult family = arguments.subcommand();
        Described<Generator> generator = Objects.requireNonNull(
                platform.generators().get(family.commandSpec().name()));
        List<String> inputs = Specs.positionals(family);
        Output output = Output.forScenario(Specs.text(family, "-o").orElse("-"), inputs, terminal);
        RandomGenerator random =
                new SplittableRandom(Specs.whole(family, "--seed").orElse(1L));
        Scenario scenario = generator
                .service()
                .generate(platform.read(inputs, terminal), Specs.declared(family, generator.options()), random);
        output.write(platform.formats().write(scenario));
        return OK;
    }
}
