package org.fairpool.api;

import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/**
 * The transition probabilities of one year on one simulated path. Its methods draw no random numbers, and fill in a
 * row as {@link Basis#bestEstimate} does.
 */
@FunctionalInterface
public interface YearRates {
    /** The chances as known when the year begins: what sharing rules see. */
    void expected(Life life, double[] row);

    /**
     * The chances by which fates are drawn. Their mean is {@link #expected}, and they keep its mix of surviving
     * states.
     */
    default void actual(Life life, double[] row) {
        expected(life, row);
    }

    /** The covariance of two lives' {@link #actual} death rates, given the start of the year; empty if it is 0. */
    default Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
        return Optional.empty();
    }
}
