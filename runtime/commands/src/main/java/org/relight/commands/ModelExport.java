package org.relight.commands;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.relight.api.format.ModelWriter;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;
import org.relight.api.problem.Problem;
import picocli.CommandLine.Model.CommandSpec;

/** The option that writes a problem's model, in the format that the file's ending names. */
final class ModelExport {
    static final String OPTION = "--export-model";

    private final Output output;
    private final String ending;
    private final ModelWriter writer;

    ModelExport(Map<String, ModelWriter> writers, Output output) {
        this.output = output;
        ending = output.name().substring(output.name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        writer = Optional.ofNullable(writers.get(ending))
                .orElseThrow(() -> new BadInputException(
                        new Origin(output.name(), 0),
                        "The ending of this name is no format for the model.",
                        "End it in " + endings(writers) + "."));
    }

    static void declare(CommandSpec spec, Map<String, ModelWriter> writers) {
        if (!writers.isEmpty()) {
            spec.addOption(
                    Specs.value("FILE", "First write the model for other tools, as " + endings(writers) + ".", OPTION));
        }
    }

    void write(Problem<?> problem) {
        output.write(writer.write(problem, ending));
    }

    private static String endings(Map<String, ModelWriter> writers) {
        return "." + String.join(" or .", writers.keySet());
    }
}
