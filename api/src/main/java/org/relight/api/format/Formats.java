package org.relight.api.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.relight.api.input.BadInputException;
import org.relight.api.network.Scenario;

/** Reads and writes files with the registered formats. Thread-safe. Faults are {@link BadInputException}s. */
@ProviderType
public interface Formats {
    /** Opens a file, gzipped or not. Messages call it by the given name. */
    Source open(Path file, String name);

    /** Merges sources into one scenario, each through the reader that recognises it. */
    Scenario read(List<Source> sources);

    /** Opens and merges files. */
    default Scenario read(Path... files) {
        return read(
                Arrays.stream(files).map(file -> open(file, file.toString())).toList());
    }

    /** A scenario as the text of a scenario file. */
    String write(Scenario scenario);

    /** The writer for a file's name, by its ending. JSON, if no writer claims the ending. */
    PlanWriter writerFor(String fileName);
}
