package org.relight.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private static final long STOP_MILLIS = 3000;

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
    int run(String[] arguments) throws LaunchException {
        Map<String, String> properties = new HashMap<>();
        properties.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        properties.put("felix.cache.locking", "false");
        properties.put("relight.cache", System.getProperty("relight.cache", Installation.cache()));
        try {
            framework = new Felix(properties);
            framework.start();
            BundleContext context = framework.getBundleContext();
            start(context, installation.bundles("core"));
            return command(context).applyAsInt(arguments);
        } catch (BundleException | InvalidSyntaxException failure) {
            throw new LaunchException("Relight cannot start: " + failure.getMessage(), "Unpack or build it again.");
        }
    }

    private static void start(BundleContext context, List<Path> jars) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            // A reference is used where it is, and not copied into the storage.
            bundles.add(context.installBundle("reference:" + jar.toUri()));
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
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
                framework.waitForStop(STOP_MILLIS);
            }
        } catch (BundleException | InterruptedException failure) {
            System.err.println("The framework did not stop in good order: " + failure);
        }
        delete(storage.toFile());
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
