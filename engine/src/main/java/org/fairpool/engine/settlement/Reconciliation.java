package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * A year's money, from opening to closing. Each figure is the sum of the members' own. Only Fairpool makes one, and it may
 * gain components.
 *
 * @param opening the balances of those who were members when the year began
 * @param paidIn those of members who joined during it
 * @param growth that of the balances and the reserve
 * @param closing the survivors' balances after their payments
 */
public record Reconciliation(
        BigDecimal opening,
        BigDecimal openingReserve,
        BigDecimal paidIn,
        BigDecimal fees,
        BigDecimal growth,
        BigDecimal toEstates,
        BigDecimal payments,
        BigDecimal closing,
        BigDecimal closingReserve) {
    /** Throws unless the year balances to the last digit, so that nothing is written of one that does not. */
    static Reconciliation of(
            List<Statement> members, SchemeYear.Reserve reserve, BigDecimal toReserve, BigDecimal zero) {
        Function<Function<Statement, BigDecimal>, BigDecimal> sum =
                amount -> members.stream().map(amount).reduce(zero, BigDecimal::add);
        Reconciliation year = new Reconciliation(
                sum.apply(member -> member.partOfYear() < 1 ? zero : member.opening()),
                reserve.opening(),
                sum.apply(member -> member.partOfYear() < 1 ? member.opening() : zero),
                sum.apply(Statement::fee),
                sum.apply(Statement::growth).add(reserve.grown()).subtract(reserve.opening()),
                sum.apply(member -> member.died() ? member.balance() : zero),
                sum.apply(Statement::payment),
                sum.apply(Statement::closing),
                reserve.grown().add(toReserve));
        BigDecimal gap = year.beforePaying()
                .subtract(year.toEstates)
                .subtract(year.payments)
                .subtract(year.closing)
                .subtract(year.closingReserve);
        if (gap.signum() != 0) {
            throw new IllegalStateException("the year does not balance, by " + gap.toPlainString());
        }
        return year;
    }

    /** All the money at the end of the year, before anything is paid out. Sharing does not change it. */
    public BigDecimal beforePaying() {
        return opening.add(openingReserve).add(paidIn).subtract(fees).add(growth);
    }
}
