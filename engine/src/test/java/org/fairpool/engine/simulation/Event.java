package org.fairpool.engine.simulation;

import org.fairpool.engine.pool.Group;

/**
 * All that happened to one member in one year of the plain loop. Amounts are nominal.
 *
 * @param member the same for all their years on a path
 * @param stayed whether they ended the year in the state in which they began it
 * @param deflator what turns an amount into the prices of their joining
 * @param share the share of the income that their state is paid
 * @param firstPayment in the prices of their joining; NaN if they have none
 * @param yardstick the income per unit of a fair annuity, for their state's share
 * @param factor their real annuity factor in arrears
 */
record Event(
        int path,
        int year,
        Object member,
        Group group,
        int state,
        String status,
        boolean died,
        boolean stayed,
        double grown,
        double credit,
        double secondCredit,
        double subsidy,
        double income,
        double paidOut,
        double balance,
        double stake,
        double deflator,
        double share,
        double firstPayment,
        double yardstick,
        double factor) {
    /** The real income per unit of stake. */
    double perUnit() {
        return income * deflator / stake;
    }

    /** That over the yardstick. */
    double x() {
        return perUnit() / yardstick;
    }

    /** The real income over the first payment. */
    double r() {
        return income * deflator / (share * firstPayment);
    }
}
