package org.relight.plugins;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;

/** Shows what goes wrong with a plug-in after it has started, such as a component that throws or a bad setting. */
@Component(service = {})
public final class ConsoleLog implements LogListener {
    private final LogReaderService log;
    private final PluginInstaller installer;

    /** Declarative Services reports one failure several times over, so each bundle gets one line. */
    private final Set<Long> blamed = ConcurrentHashMap.newKeySet();

    /** Called by Declarative Services. */
    @Activate
    public ConsoleLog(@Reference LogReaderService log, @Reference PluginInstaller installer) {
        this.installer = installer;
        this.log = log;
        log.addLogListener(this);
    }

    @Deactivate
    void stop() {
        log.removeLogListener(this);
    }

    @Override
    public void logged(LogEntry entry) {
        Bundle bundle = entry.getBundle();
        if ("org.relight.planner".equals(entry.getLoggerName()) && LogLevel.WARN.implies(entry.getLogLevel())) {
            Faults.report(entry.getMessage());
        } else if (entry.getLogLevel() == LogLevel.ERROR && bundle != null && isBlamedFirst(bundle)) {
            Throwable cause = entry.getException();
            Faults.report(
                    bundle.getSymbolicName() + ": " + (cause == null ? entry.getMessage() : Faults.describe(cause)));
        }
    }

    private boolean isBlamedFirst(Bundle bundle) {
        return (installer.isInUse(bundle) && blamed.add(bundle.getBundleId()))
                || "org.apache.felix.fileinstall".equals(bundle.getSymbolicName());
    }
}
