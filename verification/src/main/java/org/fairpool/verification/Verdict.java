package org.fairpool.verification;

import java.util.Locale;

/** What verification found of one invariant. */
public enum Verdict {
    /** No case that was tried broke it. That is evidence, not a proof. */
    HOLDS,
    /** A case broke it. */
    FAILS,
    /** It could not be judged. */
    SKIPPED;

    /** The name in results, such as {@code holds}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
