package org.fairpool.api;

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
}
