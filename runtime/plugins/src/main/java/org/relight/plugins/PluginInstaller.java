package org.relight.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * Installs the jars that Felix FileInstall finds. FileInstall alone would uninstall a working plug-in when its file is
 * overwritten by a broken one, and say nothing. Here a new jar is installed beside the old, which goes only once the
 * new one has started.
 */
@Component(service = {ArtifactInstaller.class, PluginInstaller.class})
public final class PluginInstaller implements ArtifactInstaller {
    private static final Duration SETTLING = Duration.ofMillis(250);

    private final BundleContext context;
    private final ServiceComponentRuntime components;
    private final Map<File, Plugin> plugins = new TreeMap<>();
    private long installs;

    /** What has become of one file. */
    private static final class Plugin {
        final String name;

        @Nullable
        Bundle running;

        /** Installed but not started. It is tried again whenever another jar comes. */
        @Nullable
        Bundle waiting;

        long checksum = -1;
        String lastComplaint = "";

        Plugin(File file) {
            name = file.getName();
        }
    }

    /** Called by Declarative Services. */
    @Activate
    public PluginInstaller(BundleContext context, @Reference ServiceComponentRuntime components) {
        this.components = components;
        this.context = context;
    }

    @Override
    public boolean canHandle(File file) {
        return file.getName().endsWith(".jar");
    }

    @Override
    public synchronized void install(File file) {
        Plugin plugin = plugins.computeIfAbsent(file, Plugin::new);
        String before = fingerprint(file);
        Optional<String> fault = stage(file, plugin);
        if (fault.isPresent() && isBeingWritten(file, before)) {
            return;
        }
        if (fault.isEmpty()) {
            startWaiting();
            if (plugin.waiting != null) {
                // What it needs may be a jar that FileInstall has yet to report.
                stageNewcomers(file);
                startWaiting();
            }
            fault = start(plugin);
        }
        fault.ifPresent(cause -> complain(plugin, cause));
    }

    @Override
    public void update(File file) {
        install(file);
    }

    @Override
    public synchronized void uninstall(File file) {
        Plugin plugin = plugins.remove(file);
        if (plugin != null) {
            discard(plugin.waiting);
            discard(plugin.running);
        }
    }

    /** Whether a bundle is a plug-in that was accepted. Waits for an install that is under way. */
    synchronized boolean isInUse(Bundle bundle) {
        return plugins.values().stream().anyMatch(plugin -> bundle.equals(plugin.running));
    }

    /** FileInstall reports a changed file at once, even in the middle of a copy, and again when it changes further. */
    private static boolean isBeingWritten(File file, String before) {
        if (System.currentTimeMillis() - file.lastModified() < SETTLING.toMillis()) {
            LockSupport.parkNanos(SETTLING.toNanos());
        }
        return !fingerprint(file).equals(before);
    }

    private static String fingerprint(File file) {
        return file.length() + " " + file.lastModified();
    }

    /** Installs the file's content, unless that is done. Returns what is wrong with it. */
    private Optional<String> stage(File file, Plugin plugin) {
        try {
            JarCopy jar = JarCopy.of(file, context.getDataFile("incoming.jar"));
            if (jar.checksum() != plugin.checksum) {
                try (InputStream in = jar.open()) {
                    Bundle bundle = context.installBundle("plugin:" + ++installs + ":" + file.getName(), in);
                    discard(plugin.waiting);
                    plugin.waiting = bundle;
                    plugin.checksum = jar.checksum();
                }
            }
            return Optional.empty();
        } catch (IOException | BundleException fault) {
            return Optional.of(Faults.describe(fault));
        }
    }

    private void stageNewcomers(File beside) {
        File[] jars =
                beside.toPath().resolveSibling("").toFile().listFiles(file -> canHandle(file) && !file.isHidden());
        for (File file : Objects.requireNonNullElse(jars, new File[0])) {
            if (!plugins.containsKey(file)) {
                stage(file, plugins.computeIfAbsent(file, Plugin::new));
            }
        }
    }

    private void startWaiting() {
        plugins.values().forEach(this::start);
    }

    private Optional<String> start(Plugin plugin) {
        Bundle bundle = plugin.waiting;
        if (bundle != null) {
            // Two singletons of one name cannot run side by side.
            if (String.valueOf(bundle.getHeaders().get(Constants.BUNDLE_SYMBOLICNAME))
                    .matches(".*singleton *:= *\"?true.*")) {
                discard(plugin.running);
                plugin.running = null;
            }
            try {
                if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start();
                }
            } catch (BundleException | IllegalStateException fault) {
                return Optional.of(Faults.describe(fault));
            }
            Optional<String> broken = ComponentCheck.firstFault(bundle, components, context);
            if (broken.isPresent()) {
                discard(bundle);
                plugin.waiting = null;
                plugin.checksum = -1;
                complain(plugin, broken.get());
                return Optional.empty();
            }
            discard(plugin.running);
            plugin.running = bundle;
            plugin.waiting = null;
            plugin.lastComplaint = "";
        }
        return Optional.empty();
    }

    /** The refresh frees the bundle's classes, and rewires those that used its packages. */
    private void discard(@Nullable Bundle bundle) {
        if (bundle == null || bundle.getState() == Bundle.UNINSTALLED) {
            return;
        }
        try {
            bundle.uninstall();
            context.getBundle(Constants.SYSTEM_BUNDLE_ID)
                    .adapt(FrameworkWiring.class)
                    .refreshBundles(List.of(bundle));
        } catch (BundleException fault) {
            Faults.report(bundle.getSymbolicName() + " cannot be removed: " + Faults.describe(fault));
        }
    }

    private static void complain(Plugin plugin, String cause) {
        if (!cause.equals(plugin.lastComplaint)) {
            plugin.lastComplaint = cause;
            String kept = plugin.running == null ? "" : " Version " + plugin.running.getVersion() + " stays in use.";
            Faults.report(plugin.name + " is not loaded: " + cause + "." + kept);
        }
    }
}
