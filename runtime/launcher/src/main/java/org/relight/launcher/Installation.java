package org.relight.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The folders of an installed Relight. Nothing is ever written to them.
 *
 * @param home holds {@code lib} with this jar, and {@code bundles}
 */
record Installation(Path home) {
    static Installation locate() throws LaunchException {
        try {
            Path jar = Path.of(Main.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Installation(jar.resolveSibling("..").normalize());
        } catch (URISyntaxException odd) {
            throw new LaunchException(
                    "Relight cannot tell where it is installed: " + odd.getMessage(), "Move it to a plainer path.");
        }
    }

    /** The jars of one group, in the order of their names. */
    List<Path> bundles(String group) throws LaunchException {
        Path folder = home.resolve("bundles").resolve(group);
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException missing) {
            throw new LaunchException("The folder " + folder + " cannot be read.", "Unpack or build Relight again.");
        }
    }

    /** Where unpacked native libraries are kept from run to run. */
    static String cache() {
        String base = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        return (base.isEmpty() ? System.getProperty("user.home") + "/.cache" : base) + "/relight";
    }
}
