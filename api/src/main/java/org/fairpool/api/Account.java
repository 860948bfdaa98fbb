package org.fairpool.api;

import java.util.List;

/**
 * A survivor at the end of a year, after sharing and before the payment. Amounts are in currency.
 *
 * <p>Only Fairpool implements this interface, and it may gain methods.
 */
public interface Account {
    /** The age just reached. */
    int age();

    /** The state just reached, as an index in {@link Basis#states()}. */
    int state();

    /** Whole years in that state, not capped by the model's memory: 0 if it was entered in this year. */
    int yearsInState();

    /** Whole years in the pool: 1 at the first payment. It is the time t of the entrant's {@link Outlook}. */
    int yearsInPool();

    /** The balance after sharing. It can be negative, when a small member shares a very large one's illness. */
    double balance();

    /** The amount paid in, reduced in proportion by withdrawals. It is 0 once all is withdrawn. */
    double stake();

    /** What was paid last year; 0 at the first payment. Withdrawals do not change it. */
    double lastPayment();

    /** What was last remembered for this member in a slot, from 0 to {@link Schedule#slots()} − 1; 0 at first. */
    double recall(int slot);

    /**
     * Keeps a number for this member's later years. Withdrawals do not change it, so keep an amount that should shrink
     * with them as a share of the {@link #stake()}.
     */
    void remember(int slot, double value);

    /** Under money back, what was paid in less the payments so far, if that is positive; otherwise 0. */
    default double refund() {
        return 0;
    }

    /** The fixed amount that the estate gets beside the refund. Together they are at most the grown balance. */
    default double deathBenefit() {
        return 0;
    }

    /**
     * The survivor's future, with time 0 now, at the {@link YearRates#revisedBasis() revised} best estimate; or at the
     * first one, if the model does not revise it.
     */
    default Outlook outlook() {
        throw new UnsupportedOperationException("this account has no outlook; make one with Survivor.joining");
    }

    /**
     * The repriced value of 1 paid at once and then yearly for life, at a yearly effective rate and the
     * {@link #outlook}. For a couple, only each state's {@link Outlook#share} of it is paid.
     */
    default double annuityDue(double rate) {
        Outlook now = outlook();
        return now.annuityDue(0, now.stage(state(), yearsInState()), List.of(rate));
    }
}
