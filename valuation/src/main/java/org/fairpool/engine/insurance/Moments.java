package org.fairpool.engine.insurance;

import java.util.function.IntToDoubleFunction;

/**
 * The first two moments of a random amount of money.
 *
 * @param mean its expected value
 * @param variance its variance
 */
public record Moments(double mean, double variance) {
    /** The standard deviation. */
    public double sd() {
        return Math.sqrt(variance);
    }

    /**
     * The moments of an amount that has a mean and a variance in each of some cases. Squares are taken about the mean,
     * so a small spread around a large amount keeps its digits.
     *
     * @param weights in proportion to the cases' chances; with no weight at all the amount is 0
     */
    static Moments mixture(double[] weights, IntToDoubleFunction means, IntToDoubleFunction variances) {
        double total = 0;
        double mean = 0;
        double squares = 0;
        for (int at = 0; at < weights.length; at++) {
            double weight = weights[at];
            if (weight > 0) {
                double share = weight / (total + weight);
                double gap = means.applyAsDouble(at) - mean;
                squares += weight * variances.applyAsDouble(at) + total * share * gap * gap;
                mean += share * gap;
                total += weight;
            }
        }
        return new Moments(mean, total > 0 ? squares / total : 0);
    }

    /** The moments of the sum of independent copies. */
    Moments copies(long count) {
        return new Moments(mean * count, variance * count);
    }
}
