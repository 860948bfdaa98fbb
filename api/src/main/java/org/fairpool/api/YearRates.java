package org.fairpool.api;

import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/**
 * The transition probabilities of one year on one simulated path. Its methods draw no random numbers, and fill in a
 * row as {@link Basis#bestEstimate} does. Fairpool is done with it before it draws the path's next year. Plugins
 * implement this interface: with a lambda where the year's rates are known when it begins.
 */
@FunctionalInterface
public interface YearRates {
    /**
     * A year whose death rates all depend on one standard normal shock, as in the Lee–Carter model. The expected rates
     * and the covariance are integrated numerically, to about 10 digits if the death rate is smooth in the shock.
     *
     * @param basis whose best estimate gives the mix of surviving states
     * @param drawn the year's shock, from {@code path.random().nextGaussian()}
     * @param deathRate a life's chance of dying in the year, from 0 to 1, given any shock from −8 to 8
     */
    static YearRates ofNormalShock(Basis basis, double drawn, ToDoubleBiFunction<Life, Double> deathRate) {
        return new ShockedRates(basis, drawn, deathRate);
    }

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

    /**
     * The best estimate of later years as it stands at the end of this one, if the path so far changes it. Plans that
     * reprice use its {@link Basis#bestEstimate}. It has the model's states, ages and memory.
     */
    default Optional<Basis> revisedBasis() {
        return Optional.empty();
    }
}
