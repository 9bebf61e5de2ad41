package org.relight.commands;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.relight.api.format.Formats;
import org.relight.api.format.ModelWriter;
import org.relight.api.format.Source;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.input.Spelling;
import org.relight.api.network.Scenario;
import org.relight.api.planner.Planner;
import org.relight.api.problem.Generator;
import org.relight.api.problem.ProblemType;

/**
 * The services that commands work with, as they are when a command starts.
 *
 * @param problems by name
 * @param generators by name
 * @param version of the commands bundle
 */
record Platform(
        Planner planner,
        Formats formats,
        Map<String, Described<ProblemType<?, ?>>> problems,
        Map<String, Described<Generator>> generators,
        List<ModelWriter> modelWriters,
        String version) {
    Scenario read(List<String> files, Terminal terminal) {
        Scenario scenario =
                formats.read(files.stream().map(file -> open(file, terminal)).toList());
        scenario.notes().forEach(note -> terminal.complain("Note: " + note));
        return scenario;
    }

    Source open(String word, Terminal terminal) {
        Input input = Input.of(word, terminal);
        Source source = formats.open(terminal.resolve(input.file()), input.file());
        return input.role().map(source::as).orElse(source);
    }

    Described<ProblemType<?, ?>> problem(String name, Origin origin) {
        Described<ProblemType<?, ?>> problem = problems.get(name);
        if (problem == null) {
            throw new BadInputException(
                    origin,
                    "There is no problem \"" + name + "\".",
                    Spelling.remedy(name, problems.keySet(), "If a plug-in defines it, add --plugins."));
        }
        return problem;
    }

    /** The writers of one problem's model, by the endings that they write. */
    Map<String, ModelWriter> modelWriters(String problem) {
        Map<String, ModelWriter> byEnding = new TreeMap<>();
        modelWriters.stream()
                .filter(writer -> writer.problem().equals(problem))
                .forEach(writer -> writer.extensions().forEach(ending -> byEnding.put(ending, writer)));
        return byEnding;
    }
}
