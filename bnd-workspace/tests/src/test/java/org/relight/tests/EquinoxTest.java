package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same bundles on another framework. */
class EquinoxTest {
    @TempDir
    private Path folder;

    @Test
    void aHostBundleGetsItsPlan() throws Exception {
        StringJoiner bundles = new StringJoiner(",");
        for (String group : List.of("base", "core")) {
            try (Stream<Path> jars = Files.list(Run.INSTALLATION.resolve("bundles/" + group))) {
                // Equinox has a log service of its own.
                jars.sorted()
                        .filter(jar -> !jar.endsWith("org.apache.felix.log.jar"))
                        .forEach(jar -> bundles.add(jar.toUri() + "@2:start"));
            }
        }
        bundles.add(Jars.EXAMPLE_HOST.toUri() + "@3:start");
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dosgi.bundles=" + bundles,
                "-Declipse.ignoreApp=true",
                "-Dosgi.noShutdown=true",
                "-jar",
                Path.of("target/hosts/org.eclipse.osgi.jar").toAbsolutePath().toString(),
                "-configuration",
                folder.toString(),
                "-consoleLog");
        try (Run equinox = new Run(folder, command)) {
            equinox.awaits("Swap is optimal: interrupt bulk, move gold, restore bulk");
            assertEquals(0, equinox.count("!ENTRY"), equinox::toString);
        }
    }
}
