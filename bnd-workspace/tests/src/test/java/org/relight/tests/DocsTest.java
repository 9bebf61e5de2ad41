package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the README and the docs show has to work. */
class DocsTest {
    private static final Pattern SHELL = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)");
    private static final Pattern PLANNING =
            Pattern.compile("(defragment|migrate|recalibrate|transition|assign|design) (?!.*--time).*");

    @TempDir
    private Path folder;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of(Run.ROOT.resolve("README.md")),
                    docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    /** In the order of each page, with the example plug-in in place, and with less time than the default. */
    @ParameterizedTest
    @MethodSource("pages")
    void commandsRun(Path page) throws Exception {
        Files.createSymbolicLink(folder.resolve("examples"), Run.ROOT.resolve("examples"));
        Files.copy(
                Jars.EXAMPLE_PLUGIN,
                Files.createDirectory(folder.resolve("plugins")).resolve("example-plugin.jar"));
        for (String line : SHELL.matcher(Files.readString(page))
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList()) {
            if (line.startsWith("./relight ")) {
                String words = line.substring("./relight ".length());
                Run.line(0, folder, words + (PLANNING.matcher(words).matches() ? " --time 2s" : ""));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            String anchor = link.group(2);
            assertTrue(Files.exists(target), link.group());
            assertTrue(
                    anchor.isEmpty()
                            || Files.readString(target)
                                    .lines()
                                    .anyMatch(line -> line.toLowerCase(Locale.ROOT)
                                            .replace(' ', '-')
                                            .matches("#+-" + Pattern.quote(anchor))),
                    link.group());
        }
    }
}
