package org.relight.api.input;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. The message is fit to show to the user as it is. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_SHOWN = 20;

    private final transient List<Diagnostic> diagnostics;

    /** Reports several faults at once. The message shows the first twenty. */
    public BadInputException(List<Diagnostic> diagnostics) {
        super(describe(diagnostics.stream().distinct().toList()));
        this.diagnostics = diagnostics.stream().distinct().toList();
    }

    /** Reports one fault at a known place. */
    public BadInputException(Origin origin, String cause, String remedy) {
        this(List.of(new Diagnostic(origin, cause, remedy)));
    }

    /** Reports one fault that is in no file. */
    public BadInputException(String cause, String remedy) {
        this(Origin.NONE, cause, remedy);
    }

    /** Throws unless the list is empty. */
    public static void throwIfAny(List<Diagnostic> diagnostics) {
        if (!diagnostics.isEmpty()) {
            throw new BadInputException(diagnostics);
        }
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Every fault found. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    private static String describe(List<Diagnostic> all) {
        String shown = all.stream().limit(MOST_SHOWN).map(Diagnostic::toString).collect(Collectors.joining("\n\n"));
        return all.size() > MOST_SHOWN ? shown + "\n\n... and " + (all.size() - MOST_SHOWN) + " more." : shown;
    }
}
