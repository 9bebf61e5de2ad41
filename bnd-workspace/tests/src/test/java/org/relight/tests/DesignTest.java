package org.relight.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relight.api.design.Design;
import org.relight.api.design.DesignProblem;
import org.relight.api.design.Metric;
import org.relight.api.planner.Request;
import org.relight.api.planner.Result;
import org.relight.api.planner.Status;
import org.relight.testkit.Designs;

/** The design command, and its use of the other services. */
class DesignTest {
    @TempDir
    private Path folder;

    @Test
    void addsStepsAndATradeoffThatVerify() throws Exception {
        Run run = Run.line(
                0,
                folder,
                "design @france-traffic.json --steps --tradeoff --max utilisation=90% --max hops=9 --iterations 40"
                        + " --solver groom -o plan.json --export-model model.lp");
        run.says("steps between the periods").says("the fullest at 90%").says("The trade-off");
        assertTrue(Files.readString(folder.resolve("model.lp")).contains("p_0_0_0_1"));
        Run.line(0, folder, "verify @france-traffic.json plan.json").says("utilisation 0.9");
        String plan = Files.readString(folder.resolve("plan.json"));
        Files.writeString(folder.resolve("broken.json"), plan.replaceFirst("\\{\"action\": \"teardown\".*", ""));
        Run.line(1, folder, "verify @france-traffic.json broken.json").says("Period evening");
    }

    @Test
    void saysWhatIsShortAndWhatIsWrong() throws Exception {
        Run.line(1, folder, "design @france-traffic.json --capacity 10")
                .says("Paris sends")
                .says("transceivers for 24");
        Run.line(1, folder, "design @france-traffic.json --max wavelength-links=5")
                .says("No plan exists.");
        Run.line(2, folder, "design @france-traffic.json --max changes").complains("is no cap");
        Run.line(2, folder, "design @france-traffic.json --objective hop").complains("Did you mean \"hops\"?");
        Run.line(2, folder, "design @france-traffic.json --export-model model.txt")
                .complains("End it in .lp or .mps.");
    }

    @Test
    void autoProvesWhatThePapersModelProves() throws Exception {
        try (Embedded host = new Embedded(folder)) {
            for (Metric metric : Metric.values()) {
                for (int seed = 0; seed < 3; seed++) {
                    DesignProblem problem = DesignProblem.of(
                                    Designs.random(4, 2, 4 * (seed % 2), new SplittableRandom(seed)))
                            .minimising(List.of(metric));
                    Request request = Request.defaults().withTime(Duration.ofMinutes(1));
                    Result<Design> auto =
                            host.planner().submit(problem, request).await();
                    Result<Design> milp = host.planner()
                            .submit(problem, request.withSolver("milp").withOption("milp.cuts", "false"))
                            .await();
                    assertEquals(
                            List.of(Status.OPTIMAL, Status.OPTIMAL),
                            List.of(auto.status(), milp.status()),
                            metric + " " + seed);
                    assertEquals(milp.value().orElseThrow(), auto.value().orElseThrow(), 1e-5);
                    assertEquals(List.of(), auto.warnings());
                }
            }
        }
    }
}
