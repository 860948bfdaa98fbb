package org.fairpool.reports.result;

import java.util.regex.Pattern;

/** Names that become files' names, and so must mean the same on every system. */
final class Names {
    private static final Pattern SAFE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]*");

    private Names() {}

    static String checked(String name) {
        if (!SAFE.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot name a file; use letters, digits, '-' and '_', and no text of the user's");
        }
        return name;
    }
}
