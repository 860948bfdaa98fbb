package org.fairpool.api;

import java.util.Locale;

/**
 * A property that a {@link SharingRule} may claim, in every outcome of positive probability. Those from
 * {@link #NON_NEGATIVE} to {@link #SURVIVORS_ONLY} are judged on pools where only death releases money. More may be added.
 */
public enum Invariant {
    /** Credits are finite, repeatable, the same under concurrent use, and arrive in time. Always required. */
    SOUND,
    /** Credits sum to the total loss. */
    SELF_SUSTAINING,
    /** Each member's expected credit is their expected loss, when death rates are known. */
    FAIR,
    /** Each member's expected credit is their expected loss, when death rates are random and correlated. */
    FAIR_SYSTEMATIC,
    /** Reordering the members reorders the credits. */
    SYMMETRIC,
    /** A change of currency unit scales the credits. */
    SCALE_FREE,
    /** A member whose loss is 0 in every possible end state gets nothing. */
    NO_RISK_NO_SHARE,
    /** No credit is below zero. */
    NON_NEGATIVE,
    /** Credits depend on the outcome only through the total. */
    AGGREGATE,
    /** No credit falls when the total rises or stays equal. */
    MONOTONE,
    /** Each credit is below the member's own loss in convex order, when death rates are known. */
    RISK_REDUCING,
    /** The dead get nothing, if a member with something at risk survives. */
    SURVIVORS_ONLY,
    /** No history takes the reserve below 0. A rule without a reserve never hands out more than the total. */
    SOLVENT;

    /** The name in commands and results, such as {@code self-sustaining}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
