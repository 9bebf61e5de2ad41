package org.relight.api.format;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.relight.api.problem.Problem;

/**
 * A whiteboard service that writes the mathematical model of a problem for other tools. Registering one gives the
 * problem's command the option {@code --export-model}. Must be thread-safe.
 */
@ConsumerType
public interface ModelWriter {
    /** The {@link Problem#name} that it serves. */
    String problem();

    /** The endings of file names that it can write, without the dot. */
    List<String> extensions();

    /**
     * The whole content of the file.
     *
     * @throws BadInputException if the model cannot be made
     */
    String write(Problem<?> problem, String extension);
}
