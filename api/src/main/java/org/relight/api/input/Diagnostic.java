package org.relight.api.input;

/**
 * One thing that is wrong with the input.
 *
 * @param origin where it is
 * @param cause a sentence that names the offending values
 * @param remedy a sentence that says what to do about it
 */
public record Diagnostic(Origin origin, String cause, String remedy) {
    @Override
    public String toString() {
        return (origin.file().isEmpty() ? "" : origin + ": ") + cause + "\n" + remedy;
    }
}
