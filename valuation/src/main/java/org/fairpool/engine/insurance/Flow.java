package org.fairpool.engine.insurance;

/** A kind of payment that falls at whole times, from issue (0) to the end of the term. */
public enum Flow {
    /** Premiums after discounts, paid by those alive at each time before the last. */
    PREMIUMS,
    /** Benefits for the deaths of the year just ended. */
    DEATH_BENEFITS,
    /** Benefits to those alive at the end of the term. */
    ENDOWMENTS,
    /** The insurer's net income: premiums less both kinds of benefit. */
    NET
}
