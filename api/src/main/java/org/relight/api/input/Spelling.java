package org.relight.api.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Finds the name that a user probably meant. */
public final class Spelling {
    private static final int MOST_LISTED = 12;

    private Spelling() {}

    /** A remedy for an unknown name: the nearest known one, else a short list of them, else {@code otherwise}. */
    public static String remedy(String typed, Collection<String> known, String otherwise) {
        Optional<String> nearest = nearest(typed, known);
        if (nearest.isPresent()) {
            return "Did you mean \"" + nearest.get() + "\"?";
        }
        return known.isEmpty() || known.size() > MOST_LISTED
                ? otherwise
                : otherwise + " Known: " + String.join(", ", new TreeSet<>(known)) + ".";
    }

    /** The known name within a few keystrokes of the typed one, if there is one. Case is ignored. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String best = null;
        int least = Math.min(3, (typed.length() + 1) / 3) + 1;
        String lower = typed.toLowerCase(Locale.ROOT);
        for (String name : known) {
            if (Math.abs(name.length() - typed.length()) <= least && name.length() <= 200) {
                int distance = distance(lower, name.toLowerCase(Locale.ROOT));
                if (distance < least || (distance == least && best != null && name.compareTo(best) < 0)) {
                    least = distance;
                    best = name;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Edit distance, in which swapping two neighbours counts once. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
