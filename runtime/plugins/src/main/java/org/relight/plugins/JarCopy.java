package org.relight.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;

/** A private copy of a plug-in, checked to be a whole bundle. The original may be overwritten at any moment. */
record JarCopy(Path path, long checksum) {
    static JarCopy of(File original, File scratch) throws IOException {
        Files.copy(original.toPath(), scratch.toPath(), StandardCopyOption.REPLACE_EXISTING);
        CRC32 all = new CRC32();
        boolean bundle;
        try (JarFile jar = new JarFile(scratch)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                try (CheckedInputStream in = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
                    in.transferTo(OutputStream.nullOutputStream());
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException("wrong checksum");
                    }
                }
                all.update((entry.getName() + entry.getCrc()).getBytes(StandardCharsets.UTF_8));
            }
            Manifest manifest = jar.getManifest();
            bundle = manifest != null && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null;
        } catch (IOException | SecurityException damaged) {
            throw new IOException("it is damaged, or not yet copied whole");
        }
        if (!bundle) {
            throw new IOException("it is a plain jar with no Bundle-SymbolicName; build it with bnd");
        }
        return new JarCopy(scratch.toPath(), all.getValue());
    }

    InputStream open() throws IOException {
        return Files.newInputStream(path);
    }
}
