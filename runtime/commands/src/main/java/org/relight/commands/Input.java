package org.relight.commands;

import java.nio.file.Files;
import java.util.Optional;
import org.relight.api.format.Source;

/**
 * A file as a command line names it, perhaps with a role before it, as in {@code target=b.csv}.
 *
 * @param role one of {@link Source#ROLES}
 * @param file its name without the role
 */
record Input(Optional<String> role, String file) {
    /** A file that really has such a name is taken as it is. */
    static Input of(String word, Terminal terminal) {
        return Source.ROLES.stream()
                .filter(role -> word.startsWith(role + "=") && !Files.exists(terminal.resolve(word)))
                .map(role -> new Input(Optional.of(role), word.substring(role.length() + 1)))
                .findFirst()
                .orElse(new Input(Optional.empty(), word));
    }
}
