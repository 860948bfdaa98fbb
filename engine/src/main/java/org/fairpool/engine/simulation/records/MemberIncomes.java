package org.fairpool.engine.simulation.records;

import org.fairpool.engine.simulation.lives.Lives;

/** The incomes per unit of stake of one line's survivors in one year, as at most {@link #BINS} values with weights. */
final class MemberIncomes {
    /** Incomes closer than the range over this number are given as their mean. */
    private static final int BINS = 256;

    /** A range of less than this share is rounding. */
    private static final double ROUNDING = 1e-12;

    private final Lives lives;
    private final int death;
    private final double[] weights = new double[BINS + 1];
    private final double[] sums = new double[BINS + 1];
    private final int[] touched = new int[BINS + 1];
    private double least;
    private double most;

    MemberIncomes(Lives lives) {
        this.lives = lives;
        this.death = lives.roster().cells().states() - 1;
    }

    /** Sets the line's survivors with a stake, and their incomes per unit of it, from some rows. */
    void measure(int from, int to, Payout payout, double deflator, LineYear line) {
        int[] group = lives.groups();
        int[] end = lives.endStates();
        int[] counts = lives.counts();
        double staked = 0;
        double sum = 0;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int row = from; row < to; row++) {
            double stake = payout.stakes()[group[row]];
            if (end[row] != death && stake > 0) {
                double income = payout.payments()[row] / stake;
                double count = counts == null ? 1 : counts[row];
                staked += count;
                sum += count * income;
                low = income < low ? income : low;
                high = income > high ? income : high;
            }
        }
        least = low;
        most = high;
        line.staked = staked;
        line.memberIncome = sum * deflator;
    }

    /** Samples the rows that were measured last. */
    void sample(int from, int to, Payout payout, double deflator, LineYear line, PathRecord path, int number) {
        if (line.staked == 0) {
            return;
        }
        if (most - least <= ROUNDING * Math.abs(most)) {
            path.sampleMembers(number, least * deflator, line.staked);
            return;
        }
        int[] group = lives.groups();
        int[] end = lives.endStates();
        int[] counts = lives.counts();
        double perBin = BINS / (most - least);
        int used = 0;
        for (int row = from; row < to; row++) {
            double stake = payout.stakes()[group[row]];
            if (end[row] != death && stake > 0) {
                double income = payout.payments()[row] / stake;
                double count = counts == null ? 1 : counts[row];
                int bin = Math.min(BINS, (int) ((income - least) * perBin));
                if (weights[bin] == 0) {
                    touched[used++] = bin;
                }
                weights[bin] += count;
                sums[bin] += count * income;
            }
        }
        for (int next = 0; next < used; next++) {
            int bin = touched[next];
            path.sampleMembers(number, sums[bin] / weights[bin] * deflator, weights[bin]);
            weights[bin] = 0;
            sums[bin] = 0;
        }
    }
}
