package org.relight.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the launcher must know of a command line before the framework is up. The commands parse all of it later. */
record Invocation(List<String> words) {
    private static final String PLUGINS = "--plugins";

    boolean isShell() {
        int first = 0;
        while (first < words.size() && words.get(first).startsWith(PLUGINS)) {
            first += words.get(first).equals(PLUGINS) ? 2 : 1;
        }
        return first < words.size() && words.get(first).equals("shell");
    }

    /** The folder of plug-ins, if one is named. */
    Optional<Path> plugins() throws LaunchException {
        for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
            if (words.get(i).startsWith(PLUGINS + "=")) {
                return Optional.of(folder(words.get(i).substring(PLUGINS.length() + 1)));
            }
            if (words.get(i).equals(PLUGINS) && i + 1 < words.size()) {
                return Optional.of(folder(words.get(i + 1)));
            }
        }
        return Optional.empty();
    }

    private static Path folder(String name) throws LaunchException {
        File folder = new File(name);
        if (!folder.isDirectory()) {
            throw new LaunchException(
                    name + ": This is not a folder.",
                    folder.exists()
                            ? "Name the folder that holds the jar."
                            : "Create it, or correct the name after " + PLUGINS + ".");
        }
        Path path = folder.toPath().toAbsolutePath();
        if (path.toString().contains(",") || path.toString().contains("${")) {
            throw new LaunchException(
                    path + ": Felix FileInstall cannot watch a path with \",\" or \"${\" in it.",
                    "Name a symbolic link to it, or another folder.");
        }
        return path;
    }
}
