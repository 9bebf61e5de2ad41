package org.relight.formats;

import org.relight.api.input.BadInputException;
import org.relight.api.input.Origin;

/** Counts the parts of a file while it is parsed, and refuses it before they can fill the heap. */
public final class Tally {
    private static final int BYTES_EACH = 160;

    private final long most = Runtime.getRuntime().maxMemory() / BYTES_EACH;
    private final String parts;
    private long count;

    /** Counts parts that messages call by this plural. */
    public Tally(String parts) {
        this.parts = parts;
    }

    /** Counts one more. */
    public void count(Origin where) {
        add(1, where);
    }

    /** Counts several. */
    public void add(long more, Origin where) {
        count += more;
        if (count > most) {
            throw new BadInputException(
                    new Origin(where.file(), 0),
                    "The file holds more than " + most + " " + parts + ".",
                    "Give Java more memory, with -Xmx.");
        }
    }
}
