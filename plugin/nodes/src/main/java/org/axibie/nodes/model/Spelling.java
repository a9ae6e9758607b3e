package org.axibie.nodes.model;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a user meant. */
final class Spelling {
    private Spelling() {}

    /** The word in lower case, with underscores for spaces and hyphens. */
    static String plain(String word) {
        return word.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }

    /** The known word that is fewest slips away, if they touch at most a third of it. */
    static Optional<String> nearest(String word, List<String> known) {
        String typed = plain(word);
        return known.stream()
                .filter(candidate -> Math.abs(candidate.length() - typed.length()) <= allowed(candidate))
                .filter(candidate -> slips(typed, candidate) <= allowed(candidate))
                .min(Comparator.comparingInt(candidate -> slips(typed, candidate)));
    }

    private static int allowed(String word) {
        return word.length() / 3;
    }

    /** Sentences that offer the nearest word, if one is near, and list them all. */
    static String advice(String word, List<String> known, String listed) {
        return nearest(word, known).map(meant -> "Did you mean " + meant + "? ").orElse("") + listed + " "
                + String.join(", ", known) + ".";
    }

    /** Letters that are added, dropped, changed, or swapped with a neighbour. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
