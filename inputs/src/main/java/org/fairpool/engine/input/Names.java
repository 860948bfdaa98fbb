package org.fairpool.engine.input;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words for messages about a name that is not known. */
public final class Names {
    private static final int LONGEST_SHOWN = 60;
    private static final int MOST_LISTED = 40;

    private Names() {}

    /** The known name that was most likely meant, if any is close. Case, spaces, hyphens and underscores are free. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        if (name.length() > LONGEST_SHOWN) {
            return Optional.empty();
        }
        String written = bare(name);
        String best = null;
        double least = Double.POSITIVE_INFINITY;
        for (String candidate : known) {
            String other = bare(candidate);
            int edits = edits(written, other);
            int shorter = Math.min(written.length(), other.length());
            int longer = Math.max(written.length(), other.length());
            boolean slip = edits <= Math.max(1, longer / 3) && edits < longer;
            boolean part = shorter >= 3 && (written.contains(other) || other.contains(written));
            double distance = edits / (double) Math.max(1, longer);
            if ((slip || part) && distance < least) {
                best = candidate;
                least = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** What to say after the cause: {@code did you mean 'age'? Use one of id, age, sex}, or the list alone. */
    public static String advice(String name, Collection<String> known) {
        String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (known.size() > MOST_LISTED ? ", ..." : "");
        return nearest(name, known)
                .map(near -> "did you mean '" + near + "'? Use one of " + listed)
                .orElse("use one of " + listed);
    }

    /** Users' texts in quotes, parted by commas; of very many, the first and the number of the rest. */
    public static String list(List<String> texts) {
        return texts.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "))
                + (texts.size() > MOST_LISTED ? " and " + (texts.size() - MOST_LISTED) + " more" : "");
    }

    /** The note that names what was left unread in a file, such as some of its columns or sheets. */
    public static String unread(String file, String what, List<String> names) {
        return file + ": the " + what + (names.size() == 1 ? " " : "s ") + list(names)
                + (names.size() == 1 ? " is" : " are") + " not read.";
    }

    /** A user's text in quotes, on one line, cut short if it is long. */
    public static String quote(String text) {
        return "'" + shown(text) + "'";
    }

    static String shown(String text) {
        String cut = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return cut.replaceAll("\\p{Cc}", " ");
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** Insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
