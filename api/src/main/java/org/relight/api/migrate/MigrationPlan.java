package org.relight.api.migrate;

import java.util.List;

/**
 * The steps of a migration.
 *
 * @param steps in the order to take them
 */
public record MigrationPlan(List<Step> steps) {
    /** Copies the list. */
    public MigrationPlan {
        steps = List.copyOf(steps);
    }
}
