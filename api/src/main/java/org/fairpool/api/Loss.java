package org.fairpool.api;

/** The distribution of one member's loss over the end states of a year, death last, with its moments. Immutable. */
public final class Loss {
    private static final double ROUNDING = 1e-12;
    private static final double SUM_TOLERANCE = 1e-9;

    private final double[] amounts;
    private final double[] probabilities;
    private final double mean;
    private final double variance;
    private final double deathStrain;

    private Loss(double[] amounts, double[] probabilities) {
        this.amounts = amounts;
        this.probabilities = probabilities;
        int death = amounts.length - 1;
        double largest = Math.abs(amounts[death]);
        double survival = 0;
        double ofSurvivors = 0;
        for (int state = 0; state < death; state++) {
            largest = Math.max(largest, Math.abs(amounts[state]));
            survival += probabilities[state];
            ofSurvivors += probabilities[state] * amounts[state];
        }
        double expected = ofSurvivors + probabilities[death] * amounts[death];
        double squares = 0;
        for (int state = 0; state <= death; state++) {
            squares += probabilities[state] * (amounts[state] - expected) * (amounts[state] - expected);
        }
        double noise = ROUNDING * largest;
        double strain = amounts[death] - (survival > 0 ? ofSurvivors / survival : 0);
        this.mean = Math.abs(expected) < noise ? 0 : expected;
        this.variance = squares < noise * noise ? 0 : squares;
        this.deathStrain = Math.abs(strain) < noise ? 0 : strain;
    }

    /** An amount that is lost on death, which has probability q, and not otherwise. */
    public static Loss onDeath(double amount, double q) {
        return byState(new double[] {0, amount}, new double[] {1 - q, q});
    }

    /** An amount and a probability for each end state, death last. The probabilities sum to 1. */
    public static Loss byState(double[] amounts, double[] probabilities) {
        if (amounts.length < 2 || amounts.length != probabilities.length) {
            throw new IllegalArgumentException("give an amount and a probability for each of two or more end states");
        }
        double sum = 0;
        for (int state = 0; state < amounts.length; state++) {
            if (!Double.isFinite(amounts[state])) {
                throw new IllegalArgumentException("a loss of " + amounts[state] + " is not finite");
            }
            if (!(probabilities[state] >= 0 && probabilities[state] <= 1)) {
                throw new IllegalArgumentException("a probability of " + probabilities[state] + " is not in 0 to 1");
            }
            sum += probabilities[state];
        }
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            throw new IllegalArgumentException("the probabilities sum to " + sum + ", not 1");
        }
        return new Loss(amounts.clone(), probabilities.clone());
    }

    /** The number of end states, death included. */
    public int states() {
        return amounts.length;
    }

    /** The amount released in an end state. */
    public double amount(int endState) {
        return amounts[endState];
    }

    /** The chance of an end state. */
    public double probability(int endState) {
        return probabilities[endState];
    }

    /** As {@link Exposure#expectedLoss}. */
    public double mean() {
        return mean;
    }

    /** As {@link Exposure#variance}. */
    public double variance() {
        return variance;
    }

    /** As {@link Exposure#deathStrain}. */
    public double deathStrain() {
        return deathStrain;
    }
}
