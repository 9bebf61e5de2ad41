package org.relight.plugins;

import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** A bundle starts well even if none of its components can be created, so this tries them. */
final class ComponentCheck {
    private ComponentCheck() {}

    /** A clause that says what is wrong with the first component that fails. */
    static Optional<String> firstFault(Bundle bundle, ServiceComponentRuntime runtime, BundleContext context) {
        for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
            String name = component.implementationClass.replaceAll(".*[.$]", "");
            try {
                bundle.loadClass(component.implementationClass);
            } catch (ClassNotFoundException | LinkageError unloadable) {
                return Optional.of(name + " cannot be loaded: " + unloadable);
            }
            instantiate(bundle, component.name, context);
            for (ComponentConfigurationDTO attempt : runtime.getComponentConfigurationDTOs(component)) {
                if (attempt.failure != null) {
                    return Optional.of(name + " cannot be created: " + rootCause(attempt.failure));
                }
            }
        }
        return Optional.empty();
    }

    private static void instantiate(Bundle bundle, String component, BundleContext context) {
        for (ServiceReference<?> service :
                Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
            if (component.equals(service.getProperty("component.name")) && context.getService(service) != null) {
                context.ungetService(service);
            }
        }
    }

    private static String rootCause(String stackTrace) {
        int last = stackTrace.lastIndexOf("Caused by: ");
        return stackTrace
                .substring(last < 0 ? 0 : last + "Caused by: ".length())
                .lines()
                .findFirst()
                .orElse("");
    }
}
