package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;
import org.relight.api.planner.Planner;

/** Felix inside the test's JVM, with the product's bundles. It shares the API with the test, as a host application would. */
final class Embedded implements AutoCloseable {
    final Framework framework;
    private final Map<String, Bundle> bundles = new HashMap<>();

    Embedded(Path storage) throws Exception {
        String exports;
        try (JarFile api = new JarFile(Jars.core("api").toFile())) {
            exports = api.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        }
        framework = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                exports,
                "felix.log.level",
                "0",
                "relight.cache",
                System.getProperty("relight.cache")));
        framework.start();
        List<Bundle> installed = new ArrayList<>();
        for (String group : List.of("base", "core")) {
            try (Stream<Path> jars = Files.list(Run.INSTALLATION.resolve("bundles/" + group))) {
                for (Path jar : jars.sorted()
                        .filter(jar -> !jar.equals(Jars.core("api")))
                        .toList()) {
                    installed.add(install(jar));
                }
            }
        }
        installed.add(0, install(Run.INSTALLATION.resolve("bundles/plugins/org.apache.felix.configadmin.jar")));
        for (Bundle bundle : installed) {
            bundle.start();
        }
    }

    Bundle install(Path jar) throws BundleException {
        Bundle bundle = framework.getBundleContext().installBundle(jar.toUri().toString());
        bundles.put(jar.getFileName().toString(), bundle);
        return bundle;
    }

    Bundle bundle(String name) {
        return bundles.get("relight-" + name + ".jar");
    }

    Planner planner() {
        BundleContext context = framework.getBundleContext();
        return context.getService(context.getServiceReference(Planner.class));
    }

    /** Configures the planner. Configuration Admin's classes live inside the framework, hence the reflection. */
    void reconfigure(Map<String, String> settings) throws Exception {
        BundleContext context = framework.getBundleContext();
        Bundle provider = bundles.get("org.apache.felix.configadmin.jar");
        String api = "org.osgi.service.cm.Configuration";
        Object admin = context.getService(context.getAllServiceReferences(api + "Admin", null)[0]);
        Object configuration = provider.loadClass(api + "Admin")
                .getMethod("getConfiguration", String.class, String.class)
                .invoke(admin, "org.relight.planner", "?");
        provider.loadClass(api).getMethod("update", Dictionary.class).invoke(configuration, new Hashtable<>(settings));
    }

    /** Replaces a bundle's content, and discards its old classes. */
    void update(String name, byte[] content) throws Exception {
        bundle(name).update(new ByteArrayInputStream(content));
        CountDownLatch refreshed = new CountDownLatch(1);
        framework.adapt(FrameworkWiring.class).refreshBundles(List.of(bundle(name)), event -> refreshed.countDown());
        assertTrue(refreshed.await(60, TimeUnit.SECONDS), "The refresh is stuck.");
    }

    @Override
    public void close() throws Exception {
        framework.stop();
        assertEquals(FrameworkEvent.STOPPED, framework.waitForStop(60_000).getType());
    }
}
