package org.fairpool.engine.simulation.records;

import java.util.function.DoubleUnaryOperator;

/**
 * What a comparison holds one contender's incomes against.
 *
 * @param firstPayments by group, in the prices of its joining; NaN if it has none
 * @param yardsticks the insured annuities
 * @param luckCells the cells within which a gap is luck
 * @param utility that of an income, up to a constant factor
 * @param floor the least income that counts for utility
 * @param cut the share by which an income must fall to count as cut
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record IncomeScale(
        double[] firstPayments,
        Yardsticks yardsticks,
        LuckCells luckCells,
        DoubleUnaryOperator utility,
        double floor,
        double cut) {
    double utilityOf(double income) {
        return utility.applyAsDouble(income < floor ? floor : income);
    }
}
