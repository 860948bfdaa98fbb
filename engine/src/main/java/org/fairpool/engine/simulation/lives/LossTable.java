package org.fairpool.engine.simulation.lives;

import java.util.Arrays;

/**
 * Losses per unit of money, with their moments as {@link org.fairpool.api.Loss} defines them. Members who differ only in how much money
 * they have share an entry.
 */
public final class LossTable {
    private static final double ROUNDING = 1e-12;

    private final int states;

    /** By entry × states + end state. */
    private double[] amount;

    private double[] mean;
    private double[] variance;
    private double[] strain;
    private int[] riskClass;

    /** A table with room for so many entries; it grows when a later one is set. */
    public LossTable(int entries, int states) {
        this.states = states;
        this.amount = new double[Math.multiplyExact(entries, states)];
        this.mean = new double[entries];
        this.variance = new double[entries];
        this.strain = new double[entries];
        this.riskClass = new int[entries];
    }

    /** Sets an entry's loss in each end state, for members of a risk class. */
    public void set(int entry, double[] amounts, RiskClasses classes, int number) {
        if (entry >= mean.length) {
            grow(entry + entry / 2 + 1);
        }
        double[] chances = classes.expected(number);
        int death = states - 1;
        double largest = Math.abs(amounts[death]);
        double survival = 0;
        double ofSurvivors = 0;
        for (int state = 0; state < death; state++) {
            largest = Math.abs(amounts[state]) > largest ? Math.abs(amounts[state]) : largest;
            survival += chances[state];
            ofSurvivors += chances[state] * amounts[state];
        }
        double expected = ofSurvivors + chances[death] * amounts[death];
        double squares = 0;
        for (int state = 0; state <= death; state++) {
            squares += chances[state] * (amounts[state] - expected) * (amounts[state] - expected);
            amount[entry * states + state] = amounts[state];
        }
        double noise = ROUNDING * largest;
        double rise = amounts[death] - (survival > 0 ? ofSurvivors / survival : 0);
        mean[entry] = Math.abs(expected) < noise ? 0 : expected;
        variance[entry] = squares < noise * noise ? 0 : squares;
        strain[entry] = Math.abs(rise) < noise ? 0 : rise;
        riskClass[entry] = number;
    }

    /** Takes all of another table's entries as its first ones. */
    public void copy(LossTable other) {
        System.arraycopy(other.amount, 0, amount, 0, other.amount.length);
        System.arraycopy(other.mean, 0, mean, 0, other.mean.length);
        System.arraycopy(other.variance, 0, variance, 0, other.mean.length);
        System.arraycopy(other.strain, 0, strain, 0, other.mean.length);
        System.arraycopy(other.riskClass, 0, riskClass, 0, other.mean.length);
    }

    private void grow(int entries) {
        amount = Arrays.copyOf(amount, Math.multiplyExact(entries, states));
        mean = Arrays.copyOf(mean, entries);
        variance = Arrays.copyOf(variance, entries);
        strain = Arrays.copyOf(strain, entries);
        riskClass = Arrays.copyOf(riskClass, entries);
    }

    /** Adds the losses that leave an amount in proportion to some values of the living states, and average 0 over survivors. */
    public static void moveAmongSurvivors(double amount, double[] values, double[] chances, double[] losses) {
        double survival = 0;
        double weighted = 0;
        // Taken from the first value, so that equal values give losses of exactly 0.
        double unit = values.length > 0 && values[0] > 0 ? values[0] : 1;
        for (int state = 0; state < values.length; state++) {
            survival += chances[state];
            weighted += chances[state] * (values[state] / unit);
        }
        for (int state = 0; state < values.length && weighted > 0; state++) {
            losses[state] += amount * (1 - survival / weighted * (values[state] / unit));
        }
    }

    /** The number of end states. */
    public int states() {
        return states;
    }

    /** The loss in an end state. */
    public double amount(int entry, int endState) {
        return amount[entry * states + endState];
    }

    /** The expected loss. */
    public double mean(int entry) {
        return mean[entry];
    }

    /** Its variance. */
    public double variance(int entry) {
        return variance[entry];
    }

    /** The loss on death less a survivor's expected loss. */
    public double strain(int entry) {
        return strain[entry];
    }

    /** This year's number of the entry's risk class. */
    public int riskClass(int entry) {
        return riskClass[entry];
    }
}
