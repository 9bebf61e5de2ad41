package org.relight.api.format;

import org.osgi.annotation.versioning.ConsumerType;
import org.relight.api.network.ScenarioBuilder;

/** A whiteboard service that reads one input format. Readers are asked in order of service ranking. Must be thread-safe. */
@ConsumerType
public interface ScenarioReader {
    /** The format's name, for people. */
    String format();

    /** Whether the content, not the file's name, looks like this format. */
    boolean recognises(Source source);

    /**
     * Adds what the source says to a scenario, which other sources may add to as well.
     *
     * @throws BadInputException if it is malformed
     */
    void read(Source source, ScenarioBuilder scenario);
}
