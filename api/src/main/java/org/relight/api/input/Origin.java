package org.relight.api.input;

/**
 * A place in the user's input.
 *
 * @param file the file's name as the user gave it; empty if the input came from no file
 * @param line counted from 1; 0 for the file as a whole
 */
public record Origin(String file, int line) {
    /** For input that a program built, or that came from the command line. */
    public static final Origin NONE = new Origin("", 0);

    /** Names this place for a message about {@code other}: the line alone if both are in one file. */
    public String seenFrom(Origin other) {
        if (file.isEmpty()) {
            return "earlier";
        }
        return file.equals(other.file) && line > 0 ? "line " + line : toString();
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
