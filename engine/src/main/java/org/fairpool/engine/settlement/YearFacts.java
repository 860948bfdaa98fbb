package org.fairpool.engine.settlement;

import java.time.LocalDate;
import org.fairpool.api.Table;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a year beside its register and scheme. Start from {@link #NONE}; it may gain components.
 *
 * @param firstDay the year's first day, if neither the register nor 1 January of the scenario's start is to give it
 * @param poolReturn what the investments earned; without it, balances are taken as already grown
 * @param reserve the reserve, grown, in place of the one that the register carries
 * @param covariance of death rates by {@code class}, in place of the model's
 * @param decimals those of all amounts
 */
public record YearFacts(
        @Nullable LocalDate firstDay,
        @Nullable Double poolReturn,
        @Nullable Double reserve,
        @Nullable Table covariance,
        int decimals) {
    /** Nothing, and amounts in cents. */
    public static final YearFacts NONE = new YearFacts(null, null, null, null, 2);

    /** These facts with a return, as 0.03 for 3%, by which the register's balances are still to grow. */
    public YearFacts growing(double rate) {
        return new YearFacts(firstDay, rate, reserve, covariance, decimals);
    }
}
