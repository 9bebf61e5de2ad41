package org.relight.ortools;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The libraries for this platform. They take seconds to unpack, so the unpacked copy is kept. */
public final class NativeLibraries {
    private static final String JNI = System.mapLibraryName("jniortools");

    private NativeLibraries() {}

    /** Loads them into this bundle's class loader, or throws {@link UnsatisfiedLinkError}. */
    public static void load() {
        String name = "ortools-" + platform() + "-" + version();
        URL archive = NativeLibraries.class.getResource("/native/" + name + ".jar");
        if (archive == null) {
            throw new UnsatisfiedLinkError("this build has no libraries for " + platform());
        }
        IOException last = null;
        for (Path base : cacheFolders()) {
            try {
                link(unpack(archive, base.resolve(name)));
                return;
            } catch (IOException failure) {
                last = failure;
            }
        }
        throw new UnsatisfiedLinkError("its libraries cannot be unpacked (" + last + ")");
    }

    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch");
        return (system.startsWith("mac") ? "darwin" : system.startsWith("windows") ? "win32" : system) + "-"
                + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
    }

    private static String version() {
        try (InputStream in = NativeLibraries.class.getResourceAsStream("/native/version")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The folder that the host names, then the bundle's data area. Outside a framework, only the first. */
    private static List<Path> cacheFolders() {
        Bundle bundle = FrameworkUtil.getBundle(NativeLibraries.class);
        BundleContext context = bundle == null ? null : bundle.getBundleContext();
        List<Path> folders = new ArrayList<>();
        String named = context == null ? System.getProperty("relight.cache") : context.getProperty("relight.cache");
        if (named != null) {
            folders.add(Path.of(named).toAbsolutePath());
        }
        File data = bundle == null ? null : bundle.getDataFile("");
        if (data != null) {
            folders.add(data.toPath().toAbsolutePath());
        }
        return folders;
    }

    /** Unpacks beside the folder and renames, so that other processes see all of it or nothing. */
    private static Path unpack(URL archive, Path folder) throws IOException {
        if (Files.exists(folder.resolve(JNI))) {
            return folder;
        }
        Path draft = Files.createTempDirectory(Files.createDirectories(folder.resolveSibling("")), "unpacking-");
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(archive.openStream(), 1 << 16))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory() && entry.getName().startsWith("ortools-")) {
                    Files.copy(
                            zip,
                            draft.resolve(
                                    entry.getName().substring(entry.getName().lastIndexOf('/') + 1)));
                }
            }
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            for (File file : Objects.requireNonNullElse(draft.toFile().listFiles(), new File[0])) {
                Files.delete(file.toPath());
            }
            Files.delete(draft);
            if (!Files.exists(folder.resolve(JNI))) {
                throw failure;
            }
        }
        return folder;
    }

    /** The JVM ties a library file to one class loader, so each revision of this bundle loads a copy of its own. */
    private static void link(Path folder) throws IOException {
        if (JNI.endsWith(".dll")) {
            preloadDependencies(folder);
        }
        Path copy = Files.createTempFile(folder, "copy-", "-" + JNI);
        try {
            Files.copy(folder.resolve(JNI), copy, StandardCopyOption.REPLACE_EXISTING);
            System.load(copy.toString());
        } finally {
            if (!copy.toFile().delete()) {
                copy.toFile().deleteOnExit();
            }
        }
    }

    /** Windows does not look for a library's dependencies beside it. Each pass loads those whose own are loaded. */
    private static void preloadDependencies(Path folder) throws IOException {
        List<Path> left;
        try (Stream<Path> files = Files.list(folder)) {
            left = new ArrayList<>(
                    files.filter(file -> !file.toString().endsWith(JNI)).toList());
        }
        boolean progress = true;
        while (progress) {
            progress = left.removeIf(NativeLibraries::tryLoad);
        }
    }

    private static boolean tryLoad(Path library) {
        try {
            System.load(library.toString());
            return true;
        } catch (UnsatisfiedLinkError early) {
            return false;
        }
    }
}
