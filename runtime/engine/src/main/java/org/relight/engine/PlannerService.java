package org.relight.engine;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.log.LoggerFactory;
import org.relight.api.input.BadInputException;
import org.relight.api.planner.Job;
import org.relight.api.planner.Planner;
import org.relight.api.planner.Request;
import org.relight.api.planner.Result;
import org.relight.api.planner.SolverInfo;
import org.relight.api.problem.Problem;
import org.relight.api.solver.Improver;
import org.relight.api.solver.Solver;

/** The {@link Planner}: it tracks the solver services, and runs jobs on a bounded pool behind a bounded queue. */
@Component(immediate = true, configurationPid = Settings.PID)
public final class PlannerService implements Planner {
    private static final Duration SHUTDOWN = Duration.ofSeconds(5);

    final Registry registry = new Registry();
    private final HostLog log = new HostLog();
    private final Map<Long, RunningJob<?>> jobs = new LinkedHashMap<>();
    private final ThreadPoolExecutor pool = new ThreadPoolExecutor(
            1, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> Threads.daemon("relight-job", work));
    private volatile Settings settings = Settings.of(Map.of());
    private long lastId;

    @Activate
    @Modified
    synchronized void configure(Map<String, Object> properties) {
        try {
            settings = Settings.of(properties);
        } catch (BadInputException fault) {
            log.warn(Settings.PID + ": " + fault.getMessage().replace('\n', ' ') + " The settings stay as they were.");
        }
        pool.setMaximumPoolSize(Integer.MAX_VALUE);
        pool.setCorePoolSize(settings.jobs());
        pool.allowCoreThreadTimeOut(true);
    }

    @Deactivate
    void stop() throws InterruptedException {
        synchronized (this) {
            pool.shutdown();
        }
        jobs().forEach(Job::cancel);
        if (!pool.awaitTermination(SHUTDOWN.toMillis(), TimeUnit.MILLISECONDS)) {
            log.warn("A job did not end within " + SHUTDOWN.toSeconds() + " s of the planner's stop.");
        }
    }

    // References bind in the order of their names, and faults in the others should be logged.
    @Reference(name = "ALog", cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void addLog(LoggerFactory factory) {
        log.attach(factory);
    }

    void removeLog(LoggerFactory factory) {
        log.detach(factory);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addSolver(Solver<?, ?> solver, ServiceReference<?> reference) {
        register(solver, reference);
    }

    void updatedSolver(Solver<?, ?> solver, ServiceReference<?> reference) {
        register(solver, reference);
    }

    void removeSolver(ServiceReference<?> reference) {
        registry.remove(reference);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addImprover(Improver<?, ?> improver, ServiceReference<?> reference) {
        register(improver, reference);
    }

    void updatedImprover(Improver<?, ?> improver, ServiceReference<?> reference) {
        register(improver, reference);
    }

    void removeImprover(ServiceReference<?> reference) {
        registry.remove(reference);
    }

    private void register(Object service, ServiceReference<?> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return;
        }
        String name = Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation());
        try {
            registry.put(reference, new Registered(service, reference::getProperty, name, bundle.getVersion()));
        } catch (IllegalArgumentException fault) {
            registry.remove(reference);
            log.warn(name + ": " + service.getClass().getName() + " is ignored, because " + fault.getMessage() + ".");
        }
    }

    @Override
    public <S> Job<S> submit(Problem<S> problem, Request request) {
        Terms terms = new Terms(problem.name(), request, settings);
        terms.check(registry);
        Board<S> board = new Board<>(problem, terms.chain(), log);
        terms.idleSettings(registry).forEach(board::warn);
        synchronized (this) {
            if (pool.isShutdown()) {
                throw new RejectedExecutionException("The planner has stopped.");
            }
            if (jobs.size() >= settings.jobs() + settings.queue()) {
                throw new RejectedExecutionException("The planner is full, with " + jobs.size()
                        + " jobs. Wait for one to end, or raise \"queue\" in " + Settings.PID + ".");
            }
            RunningJob<S> job = new RunningJob<>(++lastId, board, terms, registry, this::forget);
            jobs.put(job.id(), job);
            pool.execute(job);
            return job;
        }
    }

    private void forget(RunningJob<?> job) {
        synchronized (this) {
            jobs.remove(job.id());
        }
        pool.remove(job);
        Result<?> result = job.snapshot();
        log.info("Job " + job.id() + " (" + job.problem().name() + ", " + result.solver() + ") ended " + result.status()
                + " after " + result.elapsed().toMillis() + " ms: " + result.figures());
    }

    @Override
    public List<SolverInfo> solvers() {
        return List.copyOf(registry.all());
    }

    @Override
    public synchronized List<Job<?>> jobs() {
        return List.copyOf(jobs.values());
    }
}
