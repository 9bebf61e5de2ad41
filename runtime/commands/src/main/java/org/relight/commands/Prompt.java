package org.relight.commands;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;

/**
 * Reads lines and has Gogo run them. Reading and running happen on a second thread, which leaves this one free to be
 * interrupted: that stops the running command or, at the prompt, the shell.
 */
final class Prompt {
    private static final Pattern EXIT = Pattern.compile("(?:exit|quit)(?: +(\\d{1,3}))?");

    private final CommandProcessor processor;
    private final Terminal terminal;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "relight-shell");
        thread.setDaemon(true);
        return thread;
    });

    Prompt(CommandProcessor processor, Terminal terminal) {
        this.processor = processor;
        this.terminal = terminal;
    }

    /** Returns the exit status of the last command, or the one that "exit" gives. */
    int run() {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        int status = Command.OK;
        terminal.prompt("Type \"help\" for the commands, and \"exit\" to leave." + System.lineSeparator());
        try (CommandSession session =
                processor.createSession(InputStream.nullInputStream(), out, new FileOutputStream(FileDescriptor.err))) {
            session.put("SCOPE", "relight:gogo:*");
            while (true) {
                terminal.prompt("relight> ");
                String line = worker.submit(input::readLine).get();
                if (line == null) {
                    return status;
                }
                Matcher exit = EXIT.matcher(line.strip());
                if (exit.matches()) {
                    return exit.group(1) == null ? Command.OK : Integer.parseInt(exit.group(1));
                }
                if (!line.isBlank()) {
                    status = execute(session, line);
                }
            }
        } catch (InterruptedException | ExecutionException closed) {
            terminal.prompt(System.lineSeparator());
            return status;
        } finally {
            worker.shutdownNow();
        }
    }

    private int execute(CommandSession session, String line) {
        session.put(GogoCommands.STATUS, Command.OK);
        Future<Object> running = worker.submit(() -> session.execute(line));
        while (true) {
            try {
                Object result = running.get();
                if (result != null) {
                    terminal.say(session.format(result, Converter.INSPECT).toString());
                }
                return session.get(GogoCommands.STATUS) instanceof Integer status ? status : Command.OK;
            } catch (InterruptedException stop) {
                // Gogo's own interrupt would show the prompt again before the command has written its best plan.
                if (session.get(GogoCommands.THREAD) instanceof Thread command) {
                    command.interrupt();
                } else {
                    Optional.ofNullable(session.foregroundJob()).ifPresent(job -> job.interrupt());
                }
            } catch (ExecutionException failure) {
                Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                terminal.complain(Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                        + "\nType \"help\" for the commands.");
                return Command.BAD_INPUT;
            }
        }
    }
}
