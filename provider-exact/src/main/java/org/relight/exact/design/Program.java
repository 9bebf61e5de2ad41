package org.relight.exact.design;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relight.api.solver.SolverContext;
import org.relight.exact.NativeSolvers;

/** An integer program in OR-Tools, solved by SCIP. Needs {@link NativeSolvers}. */
final class Program implements AutoCloseable {
    private static final String SETTINGS = "misc/catchctrlc = FALSE\nheuristics/completesol/maxunknownrate = 1\n";

    private final MPSolver solver = MPSolver.createSolver("SCIP");
    private final List<MPVariable> integers = new ArrayList<>();
    private final List<Double> start = new ArrayList<>();

    private final double mostUseful;

    /** No integer variable goes beyond the given value. Without such a limit SCIP can search for ever, and heed no stop. */
    Program(double mostUseful) {
        this.mostUseful = mostUseful;
    }

    /** A linear expression. */
    static final class Sum {
        private final List<MPVariable> variables = new ArrayList<>();
        private final List<Double> factors = new ArrayList<>();
        private double constant;

        static Sum of(MPVariable variable) {
            return new Sum().add(variable, 1);
        }

        /** A variable that the model leaves out, because it would be zero, is null. */
        Sum add(@Nullable MPVariable variable, double factor) {
            if (variable != null) {
                variables.add(variable);
                factors.add(factor);
            }
            return this;
        }

        Sum add(Sum other, double factor) {
            for (int i = 0; i < other.variables.size(); i++) {
                add(other.variables.get(i), factor * other.factors.get(i));
            }
            return add(factor * other.constant);
        }

        Sum add(double amount) {
            constant += amount;
            return this;
        }

        double value() {
            return constant
                    + IntStream.range(0, variables.size())
                            .mapToDouble(i -> factors.get(i) * variables.get(i).solutionValue())
                            .sum();
        }

        private void forEach(BiConsumer<MPVariable, Double> term) {
            IdentityHashMap<MPVariable, Double> merged = new IdentityHashMap<>();
            IntStream.range(0, variables.size())
                    .forEach(i -> merged.merge(variables.get(i), factors.get(i), Double::sum));
            variables.forEach(variable ->
                    Optional.ofNullable(merged.remove(variable)).ifPresent(factor -> term.accept(variable, factor)));
        }
    }

    /**
     * How a solve ended.
     *
     * @param solved whether the variables have values
     * @param closed whether those are optimal, or it is proven that there are none
     * @param bound on the objective
     */
    record Verdict(boolean solved, boolean closed, double bound) {}

    /** An integer variable, with its value in the plan to start from. */
    MPVariable integer(String name, double most, double startValue) {
        MPVariable variable = solver.makeIntVar(0, Math.min(most, mostUseful), name);
        integers.add(variable);
        start.add(startValue);
        return variable;
    }

    /** An integer variable that only bounds others from above, and so needs no start. */
    MPVariable wholeBound(String name) {
        return solver.makeIntVar(0, MPSolver.infinity(), name);
    }

    MPVariable real(String name) {
        return solver.makeNumVar(0, MPSolver.infinity(), name);
    }

    /** A variable that is at least the absolute value of an expression. */
    MPVariable magnitude(String name, Sum difference) {
        MPVariable magnitude = real(name);
        atMost(new Sum().add(difference, 1).add(magnitude, -1), 0);
        atMost(new Sum().add(difference, -1).add(magnitude, -1), 0);
        return magnitude;
    }

    void atMost(Sum sum, double most) {
        row(sum, -MPSolver.infinity(), most);
    }

    MPConstraint atLeast(Sum sum, double least) {
        return row(sum, least, MPSolver.infinity());
    }

    void equal(Sum sum, double value) {
        row(sum, value, value);
    }

    private MPConstraint row(Sum sum, double least, double most) {
        MPConstraint row = solver.makeConstraint(least - sum.constant, most - sum.constant);
        sum.forEach(row::setCoefficient);
        return row;
    }

    void minimise(Sum sum) {
        MPObjective objective = solver.objective();
        objective.clear();
        sum.forEach(objective::setCoefficient);
        objective.setOffset(sum.constant);
    }

    /** Has the next solve start from the values that the integer variables were given. */
    void warmStart() {
        solver.setHint(
                integers.toArray(MPVariable[]::new),
                start.stream().mapToDouble(value -> value).toArray());
    }

    /** Fixes the integer variables at their values in the solution. */
    void fixIntegers() {
        double[] values = integers.stream()
                .mapToDouble(variable -> Math.rint(variable.solutionValue()))
                .toArray();
        solver.setHint(new MPVariable[0], new double[0]);
        for (int i = 0; i < values.length; i++) {
            integers.get(i).setBounds(values[i], values[i]);
        }
    }

    /** Solves in a part of the budget. Without a time limit, an iteration is a node of the search tree. */
    Verdict solve(SolverContext<?> context, double share) {
        context.timeLeft()
                .ifPresent(left -> solver.setTimeLimit(Math.max(1, (long) (share * (double) left.toMillis()))));
        long nodes = context.timeLeft().isPresent()
                ? -1
                : Math.max(1, (long) (share
                        * (double) Math.min(
                                Integer.MAX_VALUE, context.iterationsLeft().orElse(Long.MAX_VALUE))));
        solver.setSolverSpecificParametersAsString(SETTINGS + "limits/totalnodes = " + nodes);

        MPSolverParameters exact = new MPSolverParameters();
        exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        MPSolver.ResultStatus status =
                NativeSolvers.watched(context, () -> solver.solve(exact), solver::interruptSolve);
        boolean solved = status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
        for (long used = nodes < 0 ? 0 : solved ? solver.nodes() : 1; used > 0 && context.nextIteration(); ) {
            used--;
        }
        boolean closed = status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.INFEASIBLE;
        return new Verdict(solved, closed, solved ? solver.objective().bestBound() : 0);
    }

    String export(boolean asMps) {
        return asMps ? solver.exportModelAsMpsFormat(false, false) : solver.exportModelAsLpFormat(false);
    }

    @Override
    public void close() {
        solver.delete();
    }
}
