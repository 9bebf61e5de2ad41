package org.relight.api.format;

import org.osgi.annotation.versioning.ProviderType;
import org.relight.api.input.Value;

/** One input file, unzipped and decoded. Readers of one source share its work. Not thread-safe. */
@ProviderType
public interface Source {
    /** The name to use in messages. */
    String name();

    /** The whole text, without a byte-order mark, and with {@code \n} at the ends of lines. */
    String text();

    /**
     * The text parsed as JSON.
     *
     * @throws BadInputException if it is not JSON
     */
    Value json();
}
