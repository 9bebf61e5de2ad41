package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Makes real bundles for the tests. */
final class Jars {
    static final Path EXAMPLE_PLUGIN =
            Path.of("target/examples/plugin/target/example-plugin.jar").toAbsolutePath();
    static final Path EXAMPLE_HOST =
            Path.of("target/examples/host/target/example-host.jar").toAbsolutePath();

    private Jars() {}

    static Path core(String name) {
        return Run.INSTALLATION.resolve("bundles/core/relight-" + name + ".jar");
    }

    /** The bundle of one package of fixtures. Further instructions alternate with their values. */
    static byte[] fixture(String name, String version, String... instructions) throws Exception {
        try (Builder builder = new Builder()) {
            builder.addClasspath(new File("target/test-classes"));
            builder.addClasspath(core("api").toFile());
            builder.addClasspath(Run.INSTALLATION
                    .resolve("lib/org.apache.felix.framework.jar")
                    .toFile());
            builder.setProperty("Bundle-SymbolicName", name);
            builder.setProperty("Bundle-Version", version);
            builder.setProperty("-privatepackage", "org.relight.tests.fixtures." + name);
            for (int i = 0; i < instructions.length; i += 2) {
                builder.setProperty(instructions[i], instructions[i + 1]);
            }
            Jar jar = builder.build();
            assertEquals(List.of(), builder.getErrors());
            return bytes(jar);
        }
    }

    /** A bundle with other values in its manifest. Headers alternate with their values. */
    static byte[] altered(Path bundle, String... headers) throws Exception {
        try (Jar jar = new Jar(bundle.toFile())) {
            Manifest manifest = jar.getManifest();
            for (int i = 0; i < headers.length; i += 2) {
                manifest.getMainAttributes().putValue(headers[i], headers[i + 1]);
            }
            jar.setManifest(manifest);
            return bytes(jar);
        }
    }

    static byte[] plain() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes)) {
            jar.putNextEntry(new JarEntry("note.txt"));
        }
        return bytes.toByteArray();
    }

    private static byte[] bytes(Jar jar) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        jar.write(bytes);
        return bytes.toByteArray();
    }
}
