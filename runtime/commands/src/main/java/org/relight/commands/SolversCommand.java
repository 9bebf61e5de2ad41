package org.relight.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.relight.api.input.Option;
import org.relight.api.input.Origin;
import org.relight.api.planner.SolverInfo;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Lists the solver services. */
final class SolversCommand implements Command {
    private final Platform platform;

    SolversCommand(Platform platform) {
        this.platform = platform;
    }

    @Override
    public CommandSpec spec() {
        return Specs.command(
                        "List the solvers, with their options and what they lack.",
                        List.of("solvers migrate --plugins plugins"))
                .addPositional(Specs.words("PROBLEM", "0..*", "List only the solvers of these."));
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) {
        Map<String, List<SolverInfo>> byProblem = new TreeMap<>();
        platform.problems().keySet().forEach(name -> byProblem.put(name, new ArrayList<>()));
        platform.planner()
                .solvers()
                .forEach(solver -> byProblem
                        .computeIfAbsent(solver.problem(), key -> new ArrayList<>())
                        .add(solver));
        List<String> wanted = Specs.positionals(arguments);
        wanted.stream()
                .filter(name -> !byProblem.containsKey(name))
                .forEach(name -> platform.problem(name, Origin.NONE));
        byProblem.forEach((problem, solvers) -> {
            if (wanted.isEmpty() || wanted.contains(problem)) {
                terminal.say(problem + "\n" + Figures.table(rows(solvers)));
            }
        });
        return OK;
    }

    private static List<List<String>> rows(List<SolverInfo> solvers) {
        List<List<String>> rows = new ArrayList<>();
        String members = solvers.stream()
                .filter(SolverInfo::inAuto)
                .map(SolverInfo::name)
                .collect(Collectors.joining(", "));
        rows.add(List.of(
                "", "auto", "", members.isEmpty() ? "Has no solver to run." : "Runs together: " + members + "."));
        for (SolverInfo solver : solvers) {
            String role = solver.role().name().toLowerCase(Locale.ROOT);
            rows.add(List.of(
                    "",
                    solver.name(),
                    role,
                    (solver.description() + " [" + solver.bundle() + " " + solver.version() + "]").strip()));
            for (Option option : solver.options()) {
                rows.add(List.of(
                        "",
                        "",
                        "",
                        "--set " + solver.name() + "." + option.name() + "=" + option.defaultValue() + "  "
                                + option.description()));
            }
            solver.limitation().ifPresent(limitation -> rows.add(List.of("", "", "", "Limited: " + limitation)));
        }
        return rows;
    }
}
