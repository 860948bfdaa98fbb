package org.fairpool.engine.simulation;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A group at the end of one year. Amounts are per survivor, and null where no path has one. With inflation they are in the prices of the group's joining. Only Fairpool makes one,
 * and it may gain components.
 *
 * @param year the pool's year, from 1
 * @param alive the mean number alive
 * @param income the year's payment
 * @param balance what is left after the payment and any withdrawal
 * @param incomeParts the mean income, by where it came from
 * @param byState the survivors by the state that they have reached, for the states that any has
 * @param memberIncome the payment per unit of stake, over survivors and paths: what one member may expect
 */
public record YearResult(
        int year,
        double alive,
        @Nullable Spread income,
        @Nullable Spread balance,
        @Nullable IncomeParts incomeParts,
        Map<String, InState> byState,
        @Nullable Spread memberIncome) {
    /** A year with no member's income. */
    public YearResult(
            int year,
            double alive,
            @Nullable Spread income,
            @Nullable Spread balance,
            @Nullable IncomeParts incomeParts,
            Map<String, InState> byState) {
        this(year, alive, income, balance, incomeParts, byState, null);
    }

    /**
     * A mean income in three parts that add up to it. Only Fairpool makes one.
     *
     * @param fixed the income less the year's credits: what it takes from the member's own account
     * @param mortalityCredits the credit from the pool's rule
     * @param morbidityCredits the credit from the plan's second round
     */
    public record IncomeParts(double fixed, double mortalityCredits, double morbidityCredits) {}

    /**
     * Those who end a year in one state. Only Fairpool makes one.
     *
     * @param alive their mean number
     * @param income their mean income, over all of them on all paths
     */
    public record InState(double alive, double income) {}
}
