package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.wiring.BundleWiring;
import org.relight.api.defragment.DefragmentationProblem;
import org.relight.api.design.DesignProblem;
import org.relight.api.migrate.DetourProblem;
import org.relight.api.migrate.MigrationPlan;
import org.relight.api.migrate.MigrationProblem;
import org.relight.api.network.Scenario;
import org.relight.api.planner.Job;
import org.relight.api.planner.Planner;
import org.relight.api.planner.Request;
import org.relight.api.planner.Result;
import org.relight.api.planner.SolverInfo;
import org.relight.api.planner.Status;
import org.relight.api.problem.Problem;
import org.relight.api.recalibrate.RecalibrationProblem;
import org.relight.api.solver.Role;
import org.relight.api.transition.TransitionProblem;
import org.relight.testkit.Assignments;
import org.relight.testkit.Defragmentations;
import org.relight.testkit.Designs;
import org.relight.testkit.Migrations;
import org.relight.testkit.Orderings;

/** The Planner service as a host sees it, while providers are updated under it. */
@Timeout(600)
class HostTest {
    /** The full soak is -Drelight.updates=200. */
    private static final int UPDATES = Integer.getInteger("relight.updates", 20);

    private static final int JOBS = 8;

    @TempDir
    private Path storage;

    private Embedded host;

    @BeforeEach
    void boot() throws Exception {
        host = new Embedded(storage);
    }

    @AfterEach
    void stop() throws Exception {
        host.close();
        Await.until(
                () -> "no thread of ours: " + ourThreads(), () -> ourThreads().isEmpty());
    }

    private static MigrationProblem random(int size, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return Migrations.of(size, (u, v) -> !u.equals(v) && random.nextInt(size) < 4, v -> false);
    }

    private static List<String> ourThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("relight-"))
                .toList();
    }

    @Test
    void everyImproverChainsOntoEveryBaseAndNeverMakesItWorse() throws Exception {
        host.install(Jars.EXAMPLE_PLUGIN).start();
        Map<String, Problem<?>> samples = Map.of(
                "migrate",
                random(70, 1),
                "assign",
                Assignments.random(8, 30, new SplittableRandom(3), false),
                "recalibrate",
                RecalibrationProblem.of(Orderings.routings(5, 40, new SplittableRandom(3)), 2),
                "design",
                DesignProblem.of(Designs.random(4, 16, 0, new SplittableRandom(3))),
                "defragment",
                DefragmentationProblem.of(Orderings.topologies(8, 4, true, new SplittableRandom(3))),
                "migrate-detours",
                DetourProblem.of(MigrationProblem.of(Defragmentations.ring(4, 2, false)
                        .declare(Scenario.Part.CURRENT)
                        .declare(Scenario.Part.TARGET)
                        .build())),
                "transition",
                TransitionProblem.of(Orderings.topologies(8, 4, true, new SplittableRandom(3)), "mdt"));
        List<SolverInfo> all = host.planner().solvers();
        int chains = 0;
        int gains = 0;
        for (SolverInfo base : all) {
            Problem<?> problem = samples.get(base.problem());
            assertNotNull(problem, "This test needs a sample of " + base.problem());
            Request request = Request.defaults().withIterations(100);
            Result<?> alone = host.planner()
                    .submit(problem, request.withSolver(base.name()))
                    .await();
            for (SolverInfo improver : all) {
                if (improver.role() == Role.IMPROVES
                        && improver.problem().equals(base.problem())
                        && base.role() != Role.BOUNDS) {
                    String chain = base.name() + "+" + improver.name();
                    Result<?> chained = host.planner()
                            .submit(problem, request.withSolver(chain))
                            .await();
                    assertEquals(List.of(), chained.warnings(), chain);
                    assertTrue(chained.value().orElseThrow() <= alone.value().orElseThrow(), chain);
                    gains += chained.value().orElseThrow() < alone.value().orElseThrow() ? 1 : 0;
                    chains++;
                }
            }
        }
        assertTrue(chains >= 37 && gains >= 5, chains + " chains, " + gains + " gains");
    }

    @Test
    void providersAreUpdatedUnderConcurrentJobs() throws Exception {
        host.reconfigure(Map.of("jobs", Integer.toString(JOBS)));
        Planner planner = host.planner();
        int threadsBefore = Thread.activeCount();
        AtomicBoolean updating = new AtomicBoolean(true);
        ExecutorService clients = Executors.newFixedThreadPool(JOBS);
        List<Future<Set<String>>> finders = new ArrayList<>();
        for (int client = 0; client < JOBS; client++) {
            MigrationProblem problem = random(120, client).minimising(client % 2 == 0 ? "peak" : "total");
            String solver =
                    List.of("auto", "anneal", "greedy+feedback", "exact").get(client / 2);
            finders.add(clients.submit(() -> keepSolving(planner, problem, solver, updating)));
        }
        List<WeakReference<ClassLoader>> retired = new ArrayList<>();
        try {
            for (int update = 1; update <= UPDATES; update++) {
                String provider = update % 2 == 0 ? "provider-exact" : "provider-heuristics";
                retired.add(new WeakReference<>(
                        host.bundle(provider).adapt(BundleWiring.class).getClassLoader()));
                host.update(provider, Jars.altered(Jars.core(provider), "Bundle-Version", "1.0." + update));
                Thread.sleep(100);
            }
        } finally {
            updating.set(false);
            clients.shutdown();
        }
        Set<String> versions = new TreeSet<>();
        for (Future<Set<String>> each : finders) {
            versions.addAll(each.get());
        }
        assertTrue(versions.size() > UPDATES / 4, "Plans should come from many revisions: " + versions);
        Await.until(() -> "the old class loaders to go", () -> {
            System.gc();
            return retired.stream().allMatch(loader -> loader.get() == null);
        });
        Await.until(() -> "the threads to go: " + ourThreads(), () -> Thread.activeCount() <= threadsBefore);
        System.out.println(UPDATES + " updates, plans from " + versions.size() + " revisions.");
    }

    /** Returns the versions that found its plans. */
    private static Set<String> keepSolving(
            Planner planner, MigrationProblem problem, String solver, AtomicBoolean going) throws Exception {
        Set<String> versions = new HashSet<>();
        while (going.get()) {
            Result<MigrationPlan> result = planner.submit(
                            problem,
                            Request.defaults().withSolver(solver).withThreads(1).withTime(Duration.ofSeconds(2)))
                    .await();
            assertEquals(
                    result.figures(),
                    problem.replay(result.plan().orElseThrow(() -> new AssertionError(solver + ": " + result))));
            assertFalse(
                    result.warnings().toString().matches(".*(threw|offered|claimed).*"),
                    result.warnings().toString());
            result.improvements().forEach(found -> versions.add(found.version()));
        }
        return versions;
    }

    @ParameterizedTest
    @ValueSource(strings = {"provider-exact", "ortools"})
    void aBundleIsUpdatedInTheMiddleOfANativeSolve(String name) throws Exception {
        MigrationProblem problem = random(300, 1).minimising("total");
        Job<MigrationPlan> job = host.planner()
                .submit(problem, Request.defaults().withSolver("exact").withTime(Duration.ofHours(1)));
        Thread first = awaitNativeSolve(null);
        host.update(name, Files.readAllBytes(Jars.core(name)));
        awaitNativeSolve(first);
        Await.until(() -> "the old solve to end", () -> !first.isAlive());
        job.cancel();
        assertEquals(List.of(), job.await().warnings());
        assertEquals(job.await().figures(), problem.replay(job.await().plan().orElseThrow()));
    }

    private static Thread awaitNativeSolve(Thread other) throws Exception {
        AtomicReference<Thread> found = new AtomicReference<>();
        Await.until(() -> "a native solve", () -> {
            Thread.getAllStackTraces().forEach((thread, stack) -> {
                if (!thread.equals(other)
                        && stack.length > 0
                        && stack[0].isNativeMethod()
                        && stack[0].getMethodName().equals("SolveWrapper_solve")) {
                    found.set(thread);
                }
            });
            return found.get() != null;
        });
        return found.get();
    }

    @Test
    void stoppingTheEngineEndsItsJobsWithTheirBestPlans() throws Exception {
        Job<MigrationPlan> job =
                host.planner().submit(random(300, 2), Request.defaults().withTime(Duration.ofHours(1)));
        Await.until(() -> "a plan", () -> job.snapshot().plan().isPresent());
        host.bundle("engine").stop();
        assertEquals(Job.State.DONE, job.state());
        assertEquals(Status.FEASIBLE, job.await().status());
    }
}
