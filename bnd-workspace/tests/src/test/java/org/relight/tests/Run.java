package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the assembled product, as a process. */
final class Run implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("relight.root"));
    static final Path INSTALLATION = ROOT.resolve("bnd-workspace/distribution/target/relight");
    static final String EXAMPLE = ROOT.resolve("examples/france.json").toString();

    static final String VERSION = System.getProperty("relight.version");

    private static final int PATIENCE_SECONDS = 90;

    final Process process;
    private final Path out;
    private final Path err;

    Run(Path folder, List<String> command) throws IOException {
        Path logs = Files.createTempDirectory(Files.createDirectories(Path.of("target/runs")), "run");
        out = logs.resolve("out");
        err = logs.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("XDG_CACHE_HOME", System.getProperty("relight.cache"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    static Run start(Path installation, Path folder, String... arguments) throws IOException {
        return new Run(
                folder,
                Stream.concat(Stream.of(installation.resolve("bin/relight").toString()), Stream.of(arguments))
                        .toList());
    }

    /** Runs a command to its end, and checks its exit status. */
    static Run expect(int status, Path folder, String... arguments) throws Exception {
        return start(INSTALLATION, folder, arguments).exits(status);
    }

    /** The same for words with spaces between, in which a leading @ stands for the folder of examples. */
    static Run line(int status, Path folder, String words) throws Exception {
        return expect(
                status,
                folder,
                Arrays.stream(words.split(" "))
                        .map(word -> word.startsWith("@")
                                ? ROOT.resolve("examples/" + word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new));
    }

    Run exits(int status) throws Exception {
        process.getOutputStream().close();
        boolean ended = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        process.destroyForcibly();
        assertTrue(ended, () -> "It did not end.\n" + this);
        assertEquals(status, process.exitValue(), this::toString);
        return this;
    }

    String out() {
        return read(out);
    }

    String err() {
        return read(err);
    }

    /** Types a line on its standard input. */
    Run type(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        return this;
    }

    /** Waits until either stream holds the text so many times. */
    Run awaits(String text, int times) throws Exception {
        Await.until(() -> text + " from\n" + this, () -> {
            boolean alive = process.isAlive();
            boolean found = count(text) >= times;
            assertTrue(found || alive, this::toString);
            return found;
        });
        return this;
    }

    Run awaits(String text) throws Exception {
        return awaits(text, 1);
    }

    /** Types a line again and again until a new answer holds the text. */
    Run repeats(String line, String text) throws Exception {
        int before = count(text);
        Await.until(() -> text + " from\n" + this, () -> type(line).count(text) > before);
        return this;
    }

    int count(String text) {
        return (out() + err()).split(Pattern.quote(text), -1).length - 1;
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    Run says(String text) {
        assertTrue(out().contains(text), () -> "Missing from standard output: " + text + "\n" + this);
        return this;
    }

    Run complains(String text) {
        assertTrue(err().contains(text), () -> "Missing from standard error: " + text + "\n" + this);
        assertFalse(err().contains("\tat "), this::toString);
        return this;
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public String toString() {
        return "--- out\n" + out() + "--- err\n" + err();
    }
}
