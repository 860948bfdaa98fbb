package org.fairpool.reports.output;

import java.util.regex.Pattern;

/** Words for a command that a user may paste. */
public final class Shell {
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./=,:@+-]+");

    private Shell() {}

    /** As a POSIX shell needs it, so that it stays one word and nothing in it is run. */
    public static String quoted(String word) {
        return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
