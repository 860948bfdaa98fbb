package org.fairpool.api;

import java.util.OptionalDouble;

/**
 * What a plan pays one kind of entrant. Immutable, called from many threads, and called for every survivor and year.
 * Plugins implement this interface, often as a lambda.
 */
@FunctionalInterface
public interface Schedule {
    /**
     * The survivor's income at the end of a year, in currency. They are paid the lesser of this and their balance. The
     * account is valid during the call only.
     */
    double payment(Account survivor);

    /**
     * Declares a second round of sharing, which the plan's {@link DecumulationPlan#secondRule} settles among those who
     * take part. Both rounds are settled before the payment.
     *
     * @param atStart the member at the start of the year, with years in the state capped at the model's memory
     * @param yearsInPool whole years in the pool at the end of the year, from 1
     * @param lossByEndState receives what is released in each end state, death last, per unit of
     *     {@link Account#stake()}; all 0 on entry
     * @return whether such a member takes part this year
     */
    default boolean secondRound(Life atStart, int yearsInPool, double[] lossByEndState) {
        return false;
    }

    /**
     * The amount paid in that buys an average payoff of 1, if the plan promises one. In an endless pool at the best
     * estimate, a survivor's payment and account then depend only on the time, the state and the years in it, and
     * {@code fairpool schedule} shows them.
     */
    default OptionalDouble premium() {
        return OptionalDouble.empty();
    }

    /** How many numbers the plan keeps for each member from year to year, with {@link Account#remember}. */
    default int slots() {
        return 0;
    }

    /**
     * Lets the plan take a {@link Entrant#isCouple() couple}. A first death changes what their income is worth, so the
     * pool moves money between the living end states in proportion to these values, by losses that average 0.
     *
     * @param atStart the account at the start of the year, with its grown balance
     * @param values receives, for each living end state, what the plan's payments from the end of this year on are
     *     worth then, in any unit; all 0 on entry
     * @return whether the plan takes couples
     */
    default boolean valueByEndState(Account atStart, double[] values) {
        return false;
    }
}
