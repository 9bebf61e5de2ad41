package org.relight.formats;

import java.util.ArrayList;
import java.util.List;
import org.relight.api.input.BadInputException;
import org.relight.api.input.Diagnostic;

/** Gathers the faults of many entries, so that the user sees them at once. It stops trying after a thousand. */
public final class Faults {
    private static final int MOST = 1000;

    private final List<Diagnostic> found = new ArrayList<>();

    /** Reads one entry. */
    public void attempt(Runnable work) {
        try {
            if (found.size() < MOST) {
                work.run();
            }
        } catch (BadInputException fault) {
            add(fault);
        }
    }

    /** Adds a fault. */
    public void add(BadInputException fault) {
        found.addAll(fault.diagnostics());
    }

    /** Reports all of them, if there are any. */
    public void throwIfAny() {
        BadInputException.throwIfAny(found);
    }
}
