package org.fairpool.verification;

import java.util.Locale;

/** How one case was judged. */
enum Evidence {
    /** Every outcome of a pool, or every row of a model. */
    ENUMERATION,
    /** Some outcomes, paths or lives, each checked exactly. */
    SAMPLING,
    /** A sample's mean against its standard error. */
    STATISTICS;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
