package org.relight.exact.migrate;

/** The answer to whether a strategy exists within some limits. */
enum Verdict {
    FOUND,
    REFUTED,
    UNDECIDED
}
