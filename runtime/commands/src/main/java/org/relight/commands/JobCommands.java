package org.relight.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.relight.api.input.BadInputException;
import org.relight.api.planner.Job;
import org.relight.api.planner.Planner;
import org.relight.api.planner.Result;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The shell's commands for jobs. They see those of host bundles too, as long as these run. */
final class JobCommands {
    static final List<String> NAMES = List.of("jobs", "watch", "cancel");

    private final Planner planner;
    private final Background background;

    private JobCommands(Planner planner, Background background) {
        this.planner = planner;
        this.background = background;
    }

    private record Simple(CommandSpec spec, BiFunction<ParseResult, Terminal, Integer> action) implements Command {
        @Override
        public int run(ParseResult arguments, Terminal terminal) {
            return action.apply(arguments, terminal);
        }
    }

    static Map<String, Command> all(Planner planner, Background background) {
        JobCommands jobs = new JobCommands(planner, background);
        Map<String, Command> commands = new LinkedHashMap<>();
        commands.put(
                "jobs",
                new Simple(
                        Specs.command("List the jobs with their progress.", List.of()),
                        (arguments, terminal) -> jobs.list(terminal)));
        commands.put(
                "watch",
                new Simple(
                        onOneJob("Follow a job to its end. Ctrl-C stops the watching, not the job."),
                        (arguments, terminal) -> jobs.watch(jobs.find(arguments), terminal)));
        commands.put(
                "cancel", new Simple(onOneJob("End a job now, with its best plan so far."), (arguments, terminal) -> {
                    Job<?> job = jobs.find(arguments);
                    if (job.state() == Job.State.DONE) {
                        terminal.say("Job " + job.id() + " had already ended.");
                    }
                    job.cancel();
                    return jobs.watch(job, terminal);
                }));
        return commands;
    }

    private static CommandSpec onOneJob(String description) {
        return Specs.command(description, List.of()).addPositional(Specs.words("JOB", "1", "The job's number."));
    }

    private Map<Long, Job<?>> known() {
        Map<Long, Job<?>> jobs = new TreeMap<>();
        planner.jobs().forEach(job -> jobs.put(job.id(), job));
        background.entries().forEach((id, entry) -> jobs.put(id, entry.job()));
        return jobs;
    }

    private Job<?> find(ParseResult arguments) {
        List<String> words = Specs.positionals(arguments);
        Job<?> job = known().get(Specs.whole(String.join(" ", words), "A job's number"));
        if (job == null) {
            throw new BadInputException("There is no job " + words.get(0) + ".", "The command \"jobs\" lists them.");
        }
        return job;
    }

    private int list(Terminal terminal) {
        List<List<String>> rows = new ArrayList<>();
        for (Job<?> job : known().values()) {
            Job.State state = job.state();
            Result<?> now = job.snapshot();
            String status = state == Job.State.DONE
                    ? now.status().toString()
                    : state.name().toLowerCase(Locale.ROOT);
            rows.add(List.of(
                    Long.toString(job.id()), status, job.problem().name(), now.solver(), Figures.progress(now)));
        }
        terminal.say(rows.isEmpty() ? "There are no jobs." : Figures.table(rows));
        return Command.OK;
    }

    private int watch(Job<?> job, Terminal terminal) {
        Background.Entry entry = background.entries().get(job.id());
        try {
            Result<?> result = new Watch(terminal, true).follow(job);
            if (entry == null) {
                terminal.say("Job " + job.id() + " ended " + result.status() + ": " + Figures.progress(result));
                return result.plan().isPresent() ? Command.OK : Command.NO_PLAN;
            }
        } catch (InterruptedException stop) {
            terminal.say("Job " + job.id() + " goes on.");
            return Command.OK;
        }
        Background.Ending ending = entry.ending().join();
        terminal.say(ending.text());
        return ending.status();
    }
}
