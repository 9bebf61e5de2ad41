package org.relight.commands;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.relight.api.input.BadInputException;

/** Where a command reads and writes. Names from the input reach the screen as text, never as control codes. */
final class Terminal {
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintStream out;
    private final PrintStream err;
    private final Path folder;
    private final boolean interactive;
    private boolean liveLineShown;

    Terminal(PrintStream out, PrintStream err, Path folder, boolean interactive) {
        this.out = out;
        this.err = err;
        this.folder = folder;
        this.interactive = interactive;
    }

    /** This terminal with its summaries on standard error, for when a file goes to standard output. */
    Terminal aside() {
        return new Terminal(err, err, folder, interactive);
    }

    boolean isInteractive() {
        return interactive;
    }

    /** Shows a prompt, where a person watches. */
    void prompt(String text) {
        if (interactive) {
            out.print(text);
            out.flush();
        }
    }

    Path resolve(String file) {
        try {
            return folder.resolve(file);
        } catch (InvalidPathException invalid) {
            throw new BadInputException(
                    "\"" + file + "\" cannot be the name of a file: " + invalid.getReason() + ".",
                    "Correct it. Names beyond ASCII need a UTF-8 locale.");
        }
    }

    void say(String text) {
        print(out, text);
    }

    void complain(String text) {
        print(err, text);
    }

    /** Writes the content of a file to standard output. */
    void emit(String content) {
        clearLiveLine();
        out.writeBytes(content.getBytes(StandardCharsets.UTF_8));
        if (out.checkError()) {
            throw new BadInputException(
                    "Standard output did not take everything.", "Check the pipe, or the disk's space.");
        }
    }

    /** Replaces the live line. It is shown only where a person watches. */
    void showLive(String line) {
        if (interactive) {
            err.print(ERASE_LINE + printable(line));
            err.flush();
            liveLineShown = true;
        }
    }

    void clearLiveLine() {
        if (liveLineShown) {
            err.print(ERASE_LINE);
            err.flush();
            liveLineShown = false;
        }
    }

    private void print(PrintStream stream, String text) {
        clearLiveLine();
        stream.println(text.lines().map(Terminal::printable).collect(Collectors.joining(System.lineSeparator())));
        stream.flush();
    }

    private static String printable(String line) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            text.append(Character.isISOControl(c) ? String.format(Locale.ROOT, "\\u%04x", (int) c) : String.valueOf(c));
        }
        return text.toString();
    }
}
