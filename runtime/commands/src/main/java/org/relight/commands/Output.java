package org.relight.commands;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;

/** A file to write. It is checked before the work starts, and written whole or not at all. */
final class Output {
    private final String name;
    private final Terminal terminal;

    Output(String name, List<String> inputs, Terminal terminal) {
        this.name = name;
        this.terminal = terminal;
        if (!isStandard()) {
            check(terminal.resolve(name).toAbsolutePath(), inputs);
        }
    }

    /** One for a scenario, whose name must not promise another format. */
    static Output forScenario(String name, List<String> inputs, Terminal terminal) {
        Output output = new Output(name, inputs, terminal);
        if (name.matches("(?i).*\\.(csv|tsv|xlsx|gml|graphml|xml|n2p|html|gnpy\\.json)")) {
            throw output.fault("A scenario is written in Relight's own JSON.", "End the name in .json alone.");
        }
        return output;
    }

    String name() {
        return name;
    }

    boolean isStandard() {
        return name.equals("-");
    }

    private void check(Path file, List<String> inputs) {
        if (Files.isDirectory(file) || name.endsWith("/")) {
            throw fault("This is a folder.", "Name a file in it.");
        }
        Path folder = file.resolveSibling(".");
        if (!Files.isDirectory(folder)) {
            throw fault("The folder for this file does not exist.", "Create it first.");
        }
        if ((Files.exists(file) && !Files.isWritable(file)) || (!isDevice(file) && !Files.isWritable(folder))) {
            throw fault("This file may not be written.", "Choose another place, or change the permissions.");
        }
        for (String input : inputs) {
            if (isSameFile(file, terminal.resolve(Input.of(input, terminal).file()))) {
                throw fault("The output would replace an input.", "Choose another name for it.");
            }
        }
    }

    void write(String content) {
        if (isStandard()) {
            terminal.emit(content);
            return;
        }
        byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
        try {
            Path file = terminal.resolve(name);
            if (isDevice(file)) {
                Files.write(file, bytes);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, bytes);
            }
        } catch (IOException failure) {
            throw fault("The file could not be written: " + failure.getMessage() + ".", rescue(bytes));
        }
    }

    private static void replace(Path file, byte[] bytes) throws IOException {
        Path draft = file.resolveSibling(
                ".relight-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.createFile(draft);
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            // A plain stream, unlike a channel, is not closed by a second Ctrl-C.
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(bytes);
                out.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The plan may have taken hours, so it is kept somewhere. */
    private static String rescue(byte[] bytes) {
        try {
            return "Its content is in " + Files.write(Files.createTempFile("relight-", ".out"), bytes) + ".";
        } catch (IOException failure) {
            return "Free some space, or choose another place.";
        }
    }

    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static boolean isSameFile(Path a, Path b) {
        try {
            return Files.isRegularFile(a) && Files.isSameFile(a, b);
        } catch (IOException missing) {
            return false;
        }
    }

    private BadInputException fault(String cause, String remedy) {
        return new BadInputException(new Origin(name, 0), cause, remedy);
    }
}
