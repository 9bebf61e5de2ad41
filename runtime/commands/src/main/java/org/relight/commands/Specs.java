package org.relight.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Option;
import org.relight.api.input.Options;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Builds picocli's model by hand, because the commands and their options come from services. */
final class Specs {
    private Specs() {}

    static CommandSpec command(String description, List<String> examples) {
        CommandSpec spec = CommandSpec.create().interpolateVariables(false);
        spec.usageMessage()
                .description(literal(description))
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .longOptionsMaxWidth(26);
        if (!examples.isEmpty()) {
            spec.usageMessage()
                    .footerHeading("%nExamples:%n")
                    .footer(examples.stream()
                            .map(line -> "  relight " + literal(line))
                            .toArray(String[]::new));
        }
        return spec;
    }

    /** Adds the options that every command has. They come last in the help. */
    static CommandSpec finish(CommandSpec spec) {
        return spec.addOption(value("DIR", "A watched folder of extra bundles and .cfg files.", "--plugins"))
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
    }

    static OptionSpec value(String label, String description, String... names) {
        return OptionSpec.builder(names)
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build();
    }

    /** An option that can be repeated. */
    static OptionSpec values(String label, String description, String name) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(description)
                .build();
    }

    static List<String> texts(ParseResult arguments, String name) {
        return arguments.matchedOptionValue(name, List.of());
    }

    static OptionSpec flag(String description, String... names) {
        return OptionSpec.builder(names)
                .arity("0")
                .type(boolean.class)
                .description(description)
                .build();
    }

    static PositionalParamSpec words(String label, String arity, String description) {
        return PositionalParamSpec.builder()
                .paramLabel(label)
                .arity(arity)
                .index("0..*")
                .required(!arity.startsWith("0"))
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(description)
                .build();
    }

    static PositionalParamSpec inputs() {
        return words(
                "INPUT",
                "1..*",
                "Files that together make the scenario. If a table could be several things, write nodes=, links=,"
                        + " current=, target=, demands= or traffic= before it.");
    }

    /** Adds a flag for each option that a service declares. */
    static void declare(CommandSpec spec, List<Option> options) {
        for (Option option : options) {
            boolean plain = option.defaultValue().isEmpty() || option.isSwitch();
            String description = option.description() + (plain ? "" : " Default: " + option.defaultValue() + ".");
            String name = "--" + option.name();
            if (option.repeatable()) {
                spec.addOption(values("VALUE", description + " Can be repeated.", name));
            } else {
                spec.addOption(
                        option.defaultValue().equals("false")
                                ? flag(description, name)
                                : value("VALUE", description, name));
            }
        }
    }

    /** The values of such flags. */
    static Options declared(ParseResult arguments, List<Option> options) {
        Map<String, String> given = new HashMap<>();
        for (Option option : options) {
            String name = "--" + option.name();
            text(arguments, name)
                    .ifPresent(value -> given.put(
                            option.name(), option.repeatable() ? String.join("\n", texts(arguments, name)) : value));
        }
        return Options.of(options, given);
    }

    static Optional<String> text(ParseResult arguments, String name) {
        return Optional.ofNullable(arguments.matchedOption(name))
                .map(option -> String.valueOf(option.<Object>getValue()));
    }

    static Optional<Long> whole(ParseResult arguments, String name) {
        return text(arguments, name).map(text -> whole(text, name));
    }

    static long whole(String text, String what) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException malformed) {
            throw new BadInputException(what + " cannot be \"" + text + "\".", "Give a whole number.");
        }
    }

    static List<String> positionals(ParseResult arguments) {
        return arguments.matchedPositionalValue(0, List.of());
    }

    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
