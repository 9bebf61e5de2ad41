package org.relight.api.format;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.relight.api.input.Value;

/** One input file, unzipped. Readers of one source share the work of decoding and parsing it. Not thread-safe. */
@ProviderType
public interface Source {
    /** The parts that a user can name before a file, as in {@code target=b.csv}. */
    List<String> ROLES = List.of("nodes", "links", "current", "target", "demands", "traffic");

    /** The name to use in messages. */
    String name();

    /** The content, read-only. */
    ByteBuffer bytes();

    /**
     * The whole text, without a byte-order mark, and with {@code \n} at the ends of lines.
     *
     * @throws BadInputException if it is no text
     */
    String text();

    /**
     * The text parsed as JSON.
     *
     * @throws BadInputException if it is not JSON
     */
    Value json();

    /** Which of the {@link #ROLES} the user gave it. If its reader never asks, the user is told that it had no use. */
    Optional<String> role();

    /** This source with one of the {@link #ROLES}. */
    Source as(String role);
}
