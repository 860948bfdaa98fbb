package org.fairpool.engine.simulation.records;

/**
 * What is summed over each line of each path. Amounts and survivor-years are discounted to joining. A survivor's income
 * over their first payment is r, and their income per unit of stake over the yardstick is x.
 */
public enum Sum {
    /** Survivors' incomes. */
    INCOME,
    /** Incomes, estates, withdrawals and the final balance. A lone simulation needs only these two sums. */
    RECEIVED,
    /** What estates get. */
    ESTATES,
    /** Credits beyond those due. This is the last amount of money. */
    SUBSIDY,
    /** Members at the start of a year, not discounted. */
    MEMBER_YEARS,
    /** Those of them whose credit is negative. */
    NEGATIVE_CREDITS,
    /** Survivor-years that have an r. */
    SURVIVOR_YEARS,
    /** r − 1. */
    EXCESS,
    /** Its square. */
    EXCESS_SQUARED,
    /** Survivor-years with r below 1. */
    BELOW,
    /** 1 − r in those. */
    SHORTFALL,
    /** The utility of r. */
    UTILITY,
    /** Survivor-years with r below the floor. */
    FLOORED,
    /** Members who have a first payment. */
    ENTRANTS,
    /** Their first payments per unit paid in. */
    STARTING_INCOMES,
    /** Those of them whose income is never cut below it. */
    STABLE,
    /** Survivor-years that have an x. */
    X_YEARS,
    /** x. */
    X,
    /** The squared gap between x and the mean of its cell. */
    X_GAPS,
    /** Survivor-years that have an x, with those after the run. */
    LIFETIME_YEARS,
    /** The utility of x in those. */
    LIFETIME_UTILITY,
    /** Survivor-years from the second and with the state unchanged, not discounted. */
    LATER_YEARS,
    /** Those of them in which the income was cut. */
    CUTS;

    private static final int ALL = values().length;

    /** The number of sums, from the first, that a comparison or a lone simulation keeps. */
    public static int count(boolean comparison) {
        return comparison ? ALL : RECEIVED.index() + 1;
    }

    /** Its place among a line's sums. */
    @SuppressWarnings("EnumOrdinal") // Sums are never stored.
    public int index() {
        return ordinal();
    }
}
