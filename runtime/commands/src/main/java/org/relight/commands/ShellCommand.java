package org.relight.commands;

import java.util.List;
import java.util.function.ToIntFunction;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Opens the shell. The launcher has seen this command too, and has started Gogo for it. */
record ShellCommand(ToIntFunction<Terminal> shell) implements Command {
    @Override
    public CommandSpec spec() {
        return Specs.command(
                "Keep running and take commands, with background jobs and plug-ins that come and go.",
                List.of("shell --plugins plugins"));
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) {
        return shell.applyAsInt(terminal);
    }
}
