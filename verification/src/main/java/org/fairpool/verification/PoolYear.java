package org.fairpool.verification;

/**
 * What a rule knows of a year beside its members, as {@link org.fairpool.api.Exposure} gives it.
 *
 * @param reserve the rule's reserve, grown, before sharing
 * @param number the pool's year, from 1
 * @param poolReturn what the investments earned
 * @param expectedReturn what they were expected to earn
 */
public record PoolYear(double reserve, int number, double poolReturn, double expectedReturn) {
    /** A first year with no reserve and no returns. */
    public static final PoolYear PLAIN = new PoolYear(0, 1, 0, 0);

    /** This year with another reserve. */
    public PoolYear withReserve(double amount) {
        return new PoolYear(amount, number, poolReturn, expectedReturn);
    }

    @Override
    public String toString() {
        return "year " + number + (reserve == 0 ? "" : ", reserve " + Wording.number(reserve))
                + (poolReturn == 0 && expectedReturn == 0
                        ? ""
                        : ", return " + Wording.percent(poolReturn) + " where " + Wording.percent(expectedReturn)
                                + " was expected");
    }
}
