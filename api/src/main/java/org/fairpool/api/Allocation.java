package org.fairpool.api;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * A rule made ready for one pool and year. It may be asked about many outcomes, from several threads at once, so it
 * keeps no scratch state. Plugins implement this interface, usually as a lambda.
 */
@FunctionalInterface
public interface Allocation {
    /** What a {@link LinearRule} with these weights would prepare: for a rule that is linear in part. */
    static Allocation linear(Exposure pool, IntToDoubleFunction weights) {
        return new LinearAllocation(pool, weights);
    }

    /**
     * Shares each band's losses within that band, as in
     * {@code inBands(pool, member -> pool.age(member) / 10, rule::prepare)}. That is fair and self-sustaining if the
     * sharing within bands is.
     *
     * @param band any label for each member; those with the same one form a band
     * @param within prepares the sharing of one band, which it sees as an {@link Exposure#subset}
     */
    static Allocation inBands(Exposure pool, IntUnaryOperator band, Function<Exposure, Allocation> within) {
        return new BandedAllocation(pool, band, within);
    }

    /**
     * Sets every member's credit, in currency at the end of the year.
     *
     * @param outcome what happened; it may be one that the exposure gave no chance, since real life and followed
     *     members do not obey the model
     * @param credits receives the credits at 0 to {@link Exposure#distinct()} − 1; it may be longer, and hold old values
     */
    void share(Outcome outcome, double[] credits);

    /** Whether the rule's own way did not serve this pool, so that another stands in. Runs count such years. */
    default boolean fellBack() {
        return false;
    }
}
