package org.relight.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** One run of Felix. Its storage is a temporary folder, so any number can run at once. */
final class Container implements AutoCloseable {
    private static final long STOP_MILLIS = 10_000;

    private final Installation installation;
    private final Path storage;
    private @Nullable Framework framework;

    Container(Installation installation) throws LaunchException {
        this.installation = installation;
        try {
            storage = Files.createTempDirectory("relight-");
        } catch (IOException failure) {
            throw new LaunchException(
                    "No temporary folder can be made: " + failure.getMessage(),
                    "Name a writable one, as in JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
        }
    }

    /** Boots the framework and runs one command in it. */
    int run(Invocation invocation) throws LaunchException {
        Optional<Path> plugins = invocation.plugins();
        try {
            framework = new Felix(properties(plugins));
            framework.start();
            BundleContext context = framework.getBundleContext();
            List<Bundle> base = install(context, "base");
            List<Bundle> core = install(context, "core");
            List<Bundle> watching = plugins.isPresent() ? install(context, "plugins") : List.of();
            List<Bundle> shell = invocation.isShell() ? install(context, "shell") : List.of();
            // The first scan of the folder comes before the engine, so that its settings hold for the first job.
            for (List<Bundle> group : List.of(base, watching, shell, core)) {
                for (Bundle bundle : group) {
                    bundle.start();
                }
            }
            return command(context).applyAsInt(invocation.words().toArray(String[]::new));
        } catch (BundleException | InvalidSyntaxException failure) {
            throw new LaunchException("Relight cannot start: " + failure.getMessage(), "Unpack or build it again.");
        }
    }

    private Map<String, String> properties(Optional<Path> plugins) {
        Map<String, String> properties = new HashMap<>();
        properties.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        // A plug-in may be a rebuilt copy of a bundle that is already there.
        properties.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        properties.put("felix.cache.locking", "false");
        properties.put("felix.log.level", "0");
        properties.put("gosh.args", "--nointeractive");
        properties.put("relight.cache", System.getProperty("relight.cache", Installation.cache()));
        plugins.ifPresent(folder -> {
            properties.put("felix.fileinstall.dir", folder.toString().replace(File.separatorChar, '/'));
            properties.put("felix.fileinstall.tmpdir", storage.toString().replace(File.separatorChar, '/'));
            properties.put("felix.fileinstall.filter", "[^.].*[.](jar|cfg)");
            properties.put("felix.fileinstall.subdir.mode", "skip");
            properties.put("felix.fileinstall.poll", "100");
            properties.put("felix.fileinstall.disableNio2", "true");
            properties.put("felix.fileinstall.noInitialDelay", "true");
            properties.put("felix.fileinstall.enableConfigSave", "false");
            properties.put("felix.fileinstall.configEncoding", "UTF-8");
        });
        return properties;
    }

    private List<Bundle> install(BundleContext context, String group) throws BundleException, LaunchException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : installation.bundles(group)) {
            // A reference is used where it is, and not copied into the storage.
            bundles.add(context.installBundle("reference:" + jar.toUri()));
        }
        // FileInstall scans its folder as it starts, so those who handle the files must be ready by then.
        bundles.sort(Comparator.comparing(bundle -> "org.apache.felix.fileinstall".equals(bundle.getSymbolicName())));
        return bundles;
    }

    @SuppressWarnings("unchecked")
    private static ToIntFunction<String[]> command(BundleContext context)
            throws InvalidSyntaxException, BundleException {
        ServiceReference<?>[] found =
                context.getServiceReferences(ToIntFunction.class.getName(), "(relight.command=main)");
        if (found == null) {
            throw new BundleException("the commands, the engine or the formats bundle is missing.");
        }
        return (ToIntFunction<String[]>) context.getService(found[0]);
    }

    @Override
    public void close() {
        try {
            if (framework != null) {
                framework.stop();
                awaitStop(framework);
            }
        } catch (BundleException failure) {
            System.err.println("The framework did not stop in good order: " + failure);
        }
        delete(storage.toFile());
    }

    /** Background jobs write their plans as the framework stops, so a further Ctrl-C does not cut that short. */
    private static void awaitStop(Framework stopping) {
        try {
            stopping.waitForStop(STOP_MILLIS);
        } catch (InterruptedException signal) {
            awaitStop(stopping);
        }
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(Container::delete);
        }
        if (!file.delete()) {
            file.deleteOnExit();
        }
    }
}
