package org.relight.api.problem;

/** A plan breaks a rule of its problem. The message names the step and the rule. */
public final class InvalidPlanException extends Exception {
    private static final long serialVersionUID = 1;

    /** Reports the first broken rule. */
    public InvalidPlanException(String violation) {
        super(violation);
    }
}
