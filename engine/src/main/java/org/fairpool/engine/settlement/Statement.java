package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One member's or couple's year, in money. Only Fairpool makes one, and it may gain components.
 *
 * <pre>
 * balance = opening − fee + growth − loss + credit − morbidityLoss + morbidityCredit
 * closing = balance − payment, for a survivor
 * </pre>
 *
 * @param died whether nobody is left to be paid
 * @param loss what was released in the pool's round; negative if the end state brought money
 * @param balance after sharing; for the dead, what the estate gets
 * @param q the chance, as expected, that nobody would be left
 * @param payment the new pension, paid at the end of the year
 * @param lastPayment last year's, if the register gives it
 * @param changePerCent from that one to this; NaN if there is no such pair
 * @param state at the start of the year
 * @param partOfYear below 1 for one who joined during it
 * @param morbidityLoss what was released in the plan's second round
 * @param fromReturn the part of the pension that is due to a return other than that expected
 * @param fromState the part that is due to the change of state, or to a first death in a couple
 * @param fromSharing the part that is due to credits other than those that a survivor expects in an endless pool
 * @param lateDeath the date of a death that was learnt of only in this year
 * @param overpaid the part of last year's pension that was not due after that death, if the register gives that pension
 * @param recovery in words, whether that is still to be recovered
 */
public record Statement(
        String id,
        boolean died,
        BigDecimal loss,
        BigDecimal credit,
        BigDecimal balance,
        double q,
        double expectedLoss,
        BigDecimal payment,
        @Nullable BigDecimal lastPayment,
        double changePerCent,
        String state,
        String endState,
        String plan,
        double partOfYear,
        BigDecimal opening,
        BigDecimal fee,
        BigDecimal growth,
        BigDecimal morbidityLoss,
        BigDecimal morbidityCredit,
        BigDecimal closing,
        BigDecimal fromReturn,
        BigDecimal fromState,
        BigDecimal fromSharing,
        @Nullable String lateDeath,
        @Nullable BigDecimal overpaid,
        @Nullable String recovery) {}
