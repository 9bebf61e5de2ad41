package org.relight.api.migrate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relight.api.network.Resource;
import org.relight.api.problem.InvalidPlanException;

/** The rules of a migration, checked step by step. */
final class MigrationReplay {
    private final DependencyGraph graph;
    private final int maxPeak;

    /** The number of the step that released each vertex's old resources; 0 until then. */
    private final int[] releasedAt;

    private final boolean[] finished;
    private int down;
    private int peak;
    private int total;

    private int lastStage;
    private int stageStart;

    /** How many would be down if the interruptions of this stage came before its restorations. */
    private int stageWorst;

    private int worst;
    private int worstStage;

    MigrationReplay(DependencyGraph graph, int maxPeak) {
        this.graph = graph;
        this.maxPeak = maxPeak;
        releasedAt = new int[graph.size()];
        finished = new boolean[graph.size()];
    }

    Map<String, Double> play(List<Step> steps) throws InvalidPlanException {
        for (int number = 1; number <= steps.size(); number++) {
            Step step = steps.get(number - 1);
            if (step.stage() == 0
                    || number == 1
                    || step.stage() != steps.get(number - 2).stage()) {
                openStage(step, number);
            }
            take(step, number);
        }
        for (int v = 0; v < graph.size(); v++) {
            if (!finished[v]) {
                Action missing = releasedAt[v] > 0 ? Action.RESTORE : graph.action(v);
                throw new InvalidPlanException(
                        "The plan ends without the step \"" + missing + " " + graph.id(v) + "\".");
            }
        }
        if (worst > peak) {
            throw new InvalidPlanException("In another order, the steps of stage " + worstStage + " would have " + worst
                    + " connections down, above the plan's peak of " + peak + ".");
        }
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put(MigrationProblem.PEAK, (double) peak);
        figures.put(MigrationProblem.TOTAL, (double) total);
        return figures;
    }

    private void openStage(Step step, int number) throws InvalidPlanException {
        if (step.stage() != 0 && step.stage() <= lastStage) {
            throw broken(step, number, "its stage " + step.stage() + " comes after stage " + lastStage);
        }
        lastStage = Math.max(lastStage, step.stage());
        stageStart = number;
        stageWorst = down;
    }

    private void take(Step step, int number) throws InvalidPlanException {
        int v = graph.indexOf(step.id());
        if (v < 0 || finished[v]) {
            throw broken(step, number, v < 0 ? "no such connection has to change" : "it is already done");
        }
        if (step.to().isPresent()) {
            throw broken(step, number, "only a migration with detours chooses places");
        }
        boolean isDown = releasedAt[v] > 0;
        Action expected = isDown ? Action.RESTORE : graph.action(v);
        if (step.action() == Action.INTERRUPT && expected == Action.MOVE) {
            interrupt(v, step, number);
            return;
        }
        if (step.action() != expected) {
            throw broken(step, number, "it needs a " + expected + " here");
        }
        for (int blocker : graph.blockers[v]) {
            if (releasedAt[blocker] == 0) {
                String what =
                        graph.contested(v, blocker).map(Resource::toString).orElse("what it needs");
                throw broken(step, number, graph.id(blocker) + " still holds " + what);
            }
            if (releasedAt[blocker] >= stageStart) {
                throw broken(step, number, "it waits for " + graph.id(blocker) + ", which is in the same stage");
            }
        }
        if (releasedAt[v] >= stageStart) {
            throw broken(step, number, "it is interrupted in the same stage");
        }
        finished[v] = true;
        if (isDown) {
            down--;
        } else {
            releasedAt[v] = number;
        }
    }

    private void interrupt(int v, Step step, int number) throws InvalidPlanException {
        if (graph.isPriority(v)) {
            throw broken(step, number, "it is a priority connection");
        }
        releasedAt[v] = number;
        total++;
        down++;
        peak = Math.max(peak, down);
        if (down > maxPeak) {
            throw broken(step, number, down + " connections are down, and at most " + maxPeak + " may be");
        }
        stageWorst++;
        if (stageWorst > worst) {
            worst = stageWorst;
            worstStage = step.stage();
        }
    }

    private static InvalidPlanException broken(Step step, int number, String rule) {
        return new InvalidPlanException("Step " + number + " (" + step.action() + " " + step.id() + "): " + rule + ".");
    }
}
