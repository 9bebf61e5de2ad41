package org.relight.plugins;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the framework's long exceptions into one line. */
final class Faults {
    private static final Pattern MISSING =
            Pattern.compile("missing requirement \\[.*?\\)\\] (\\S+); (\\(.*?\\))(?: \\[caused| Unresolved|\\]|$)");
    private static final Pattern PACKAGE = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
    private static final Pattern RANGE = Pattern.compile("\\(version>=([^)]+)\\)(?:\\(!\\(version>=([^)]+)\\)\\))?");
    private static final Pattern JAVA = Pattern.compile("\\(osgi\\.ee=JavaSE\\)\\(version=([^)]+)\\)");

    private Faults() {}

    static void report(String line) {
        System.err.println("Warning: " + line.replaceAll("\\s*\\p{Cntrl}+\\s*", " "));
    }

    /** A clause that says what is wrong. */
    static String describe(Throwable fault) {
        String message = String.valueOf(fault.getMessage());
        Matcher missing = MISSING.matcher(message);
        String requirement = null;
        // The last one in the chain is the root cause.
        while (missing.find()) {
            requirement = requirement(missing.group(1), missing.group(2));
        }
        if (requirement != null) {
            return "it needs " + requirement;
        }
        Throwable root = fault;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return root.equals(fault) ? message : root.toString();
    }

    private static String requirement(String namespace, String filter) {
        Matcher java = JAVA.matcher(filter);
        if (java.find()) {
            return "Java " + java.group(1) + ", and this is Java "
                    + Runtime.version().feature();
        }
        Matcher name = PACKAGE.matcher(filter);
        if (!name.find()) {
            return namespace + " " + filter + ", which no bundle provides";
        }
        Matcher range = RANGE.matcher(filter);
        String versions = "";
        if (range.find()) {
            versions =
                    " from version " + range.group(1) + (range.group(2) == null ? "" : " to below " + range.group(2));
        }
        return "the package " + name.group(1) + versions + ", which no bundle exports";
    }
}
