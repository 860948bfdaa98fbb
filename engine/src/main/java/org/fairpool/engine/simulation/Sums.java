package org.fairpool.engine.simulation;

import org.jspecify.annotations.Nullable;

/**
 * What is summed over each line of each path, as offsets in a flat array. Amounts and survivor-years are discounted to
 * joining, and r is a survivor's income over their {@link FirstPayments first payment}.
 */
final class Sums {
    static final int INCOME = 0;
    /** Incomes, estates, withdrawals and the final balance. */
    static final int RECEIVED = 1;
    /** The number of sums that every run needs. The rest are for a comparison. */
    static final int BASIC = 2;

    static final int MEMBER_YEARS = 2;
    static final int NEGATIVE_CREDITS = 3;
    static final int SURVIVOR_YEARS = 4;
    /** r − 1. */
    static final int EXCESS = 5;

    static final int EXCESS_SQUARED = 6;
    static final int BELOW = 7;
    static final int SHORTFALL = 8;
    static final int UTILITY = 9;
    static final int FLOORED = 10;
    static final int ALL = 11;

    private Sums() {}

    /** The number that a run needs; only a comparison has a risk. */
    static int count(@Nullable IncomeRisk risk) {
        return risk == null ? BASIC : ALL;
    }
}
