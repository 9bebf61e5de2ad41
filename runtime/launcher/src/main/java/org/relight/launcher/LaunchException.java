package org.relight.launcher;

/** The framework cannot start as asked. The message gives the cause and the remedy. */
final class LaunchException extends Exception {
    private static final long serialVersionUID = 1;

    LaunchException(String cause, String remedy) {
        super(cause + System.lineSeparator() + remedy);
    }
}
