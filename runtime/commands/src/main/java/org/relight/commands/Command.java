package org.relight.commands;

import org.relight.api.input.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One command. Bad input is a {@link BadInputException}. */
interface Command {
    /** There is a plan, or it passed. */
    int OK = 0;

    /** No plan exists, none was found, or it failed its check. */
    int NO_PLAN = 1;

    /** Bad input or usage. */
    int BAD_INPUT = 2;

    /** Its arguments and help. */
    CommandSpec spec();

    /** Returns the exit status. */
    int run(ParseResult arguments, Terminal terminal);
}
