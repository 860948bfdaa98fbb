package org.fairpool.engine.simulation.records;

import org.fairpool.engine.simulation.roster.ReportLine;
import org.jspecify.annotations.Nullable;

/**
 * A ledger's columns once a year is paid and before anything is withdrawn. They are read only.
 *
 * @param payments by row, the income; 0 for the dead
 * @param balances by row, what is left, or goes to the estate
 * @param credits by row, the rule's credit
 * @param secondCredits by row, that of the plan's second round, if any plan has one
 * @param stakes by group, the stake
 * @param withdrawn by group, the share that is about to be withdrawn, if any group ever withdraws
 * @param prices by time, the price index
 */
@SuppressWarnings("ArrayRecordComponent") // The columns must not be copied.
public record Payout(
        double[] payments,
        double[] balances,
        double[] credits,
        double @Nullable [] secondCredits,
        double[] stakes,
        double @Nullable [] withdrawn,
        double[] prices) {
    /** What turns an amount of a time into the prices of a line's joining. */
    double deflator(ReportLine line, int time) {
        return prices[line.joined()] / prices[time];
    }

    /** The share of what is left that stays in a group's accounts. */
    double staying(int group) {
        return withdrawn == null ? 1 : 1 - withdrawn[group];
    }
}
