package org.relight.toolkit.relocate;

import org.jspecify.annotations.Nullable;
import org.relight.api.migrate.Action;

/**
 * A step on dense integers.
 *
 * @param action what is done
 * @param connection to which
 * @param spot where it is afterwards; null if it is dark
 */
public record Event(Action action, int connection, @Nullable Spot spot) {}
