package org.relight.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line, and turns every failure into a message and an exit status. */
final class Dispatcher {
    private final Platform platform;
    private final Map<String, Command> commands = new LinkedHashMap<>();

    private final boolean inShell;

    private Dispatcher(Platform platform, Optional<Background> background) {
        this.platform = platform;
        inShell = background.isPresent();
        platform.problems().forEach((name, type) -> commands.put(name, new PlanCommand(platform, type, background)));
        commands.put("convert", new ConvertCommand(platform));
        commands.put("compare", new CompareCommand(platform));
        commands.put("verify", new VerifyCommand(platform));
        commands.put("solvers", new SolversCommand(platform));
        commands.put("generate", new GenerateCommand(platform));
    }

    static Dispatcher forCommandLine(Platform platform, ToIntFunction<Terminal> shell) {
        Dispatcher dispatcher = new Dispatcher(platform, Optional.empty());
        dispatcher.commands.put("shell", new ShellCommand(shell));
        return dispatcher;
    }

    static Dispatcher forShell(Platform platform, Background background) {
        Dispatcher dispatcher = new Dispatcher(platform, Optional.of(background));
        dispatcher.commands.putAll(JobCommands.all(platform.planner(), background));
        return dispatcher;
    }

    int run(List<String> words, Terminal terminal) {
        return guarded(terminal, () -> dispatch(words, terminal));
    }

    /** Runs part of a command, and reports what it throws. */
    static int guarded(Terminal terminal, IntSupplier work) {
        try {
            return work.getAsInt();
        } catch (ParameterException usage) {
            terminal.complain(explain(usage));
        } catch (BadInputException fault) {
            terminal.complain(fault.getMessage());
        } catch (RejectedExecutionException full) {
            terminal.complain(String.valueOf(full.getMessage()));
            return Command.NO_PLAN;
        } catch (OutOfMemoryError exhausted) {
            terminal.complain(
                    "The input needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory that Java has.\nGive it more, as in JAVA_OPTS=-Xmx4g.");
        } catch (RuntimeException | LinkageError defect) {
            StackTraceElement[] trace = defect.getStackTrace();
            terminal.complain("The command failed with " + defect + (trace.length > 0 ? " at " + trace[0] : "")
                    + ".\nThis is a defect in Relight or in a plug-in. Please report it with the input.");
            return Command.NO_PLAN;
        }
        return Command.BAD_INPUT;
    }

    private int dispatch(List<String> words, Terminal terminal) {
        CommandSpec root = Specs.command(
                "Plans the reconfiguration of optical networks. \"relight COMMAND --help\" describes a command.",
                List.of("migrate examples/france.json -o plan.json", "verify examples/france.json plan.json"));
        root.name("relight")
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        CommandLine line = new CommandLine(Specs.finish(root));
        // Only the command that is asked for is built, unless all are to be listed.
        boolean named = !words.isEmpty() && commands.containsKey(words.get(0));
        commands.forEach((name, command) -> {
            if (!named || name.equals(words.get(0))) {
                line.addSubcommand(name, Specs.finish(command.spec()));
            }
        });
        ParseResult parsed = line.setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
        for (CommandLine level : parsed.asCommandLineList()) {
            if (level.isUsageHelpRequested()) {
                terminal.say(level.getUsageMessage(CommandLine.Help.Ansi.OFF));
                return Command.OK;
            }
        }
        if (inShell
                && parsed.asCommandLineList().stream()
                        .anyMatch(level -> level.getParseResult().hasMatchedOption("--plugins"))) {
            throw new BadInputException(
                    "The folder of plug-ins is fixed while a shell runs.",
                    "Name it when you start \"relight shell\". In Karaf, use bundle:install or its deploy folder.");
        }
        if (parsed.isVersionHelpRequested()) {
            terminal.say("relight " + platform.version());
            return Command.OK;
        }
        if (!parsed.hasSubcommand()) {
            terminal.complain(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Command.BAD_INPUT;
        }
        return Objects.requireNonNull(
                        commands.get(parsed.subcommand().commandSpec().name()))
                .run(parsed.subcommand(), terminal);
    }

    private static String explain(ParameterException usage) {
        CommandSpec spec = usage.getCommandLine().getCommandSpec();
        String help = "See \"" + spec.qualifiedName() + " --help\".";
        if (usage instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0).split("=", 2)[0];
            Set<String> known = word.startsWith("-")
                    ? spec.optionsMap().keySet()
                    : spec.subcommands().keySet();
            return spec.qualifiedName() + " does not know \"" + word + "\".\n"
                    + Spelling.nearest(word, known)
                            .map(near -> "Did you mean \"" + near + "\"?")
                            .orElse(help);
        }
        return usage.getMessage() + ".\n" + help;
    }
}
