package org.fairpool.rules.conditional;

import java.util.Arrays;

/** The distribution of what some members lose together: the totals that count, in rising order, and their chances. */
final class Totals {
    /** The total of no members. */
    static final Totals NOTHING_LOST = new Totals(new long[] {0}, new double[] {1});

    private final long[] units;
    private final double[] chances;

    private Totals(long[] units, double[] chances) {
        this.units = units;
        this.chances = chances;
    }

    /** From the chances of {@code least}, {@code least + step} and so on, without the negligible ones. */
    static Totals of(long least, int step, double[] all, double negligible) {
        int size = 0;
        for (double chance : all) {
            size += chance > negligible ? 1 : 0;
        }
        Totals totals = new Totals(new long[size], new double[size]);
        int next = 0;
        for (int i = 0; i < all.length; i++) {
            if (all[i] > negligible) {
                totals.units[next] = least + (long) i * step;
                totals.chances[next++] = all[i];
            }
        }
        return totals;
    }

    /** The sum with an independent total, as far as a limit. */
    Totals plus(Totals other, long limit, double negligible) {
        if (units.length == 0 || other.units.length == 0) {
            return of(0, 1, new double[0], negligible);
        }
        long least = units[0] + other.units[0];
        long most = Math.min(greatest() + other.greatest(), limit);
        double[] sums = new double[(int) Math.max(most - least + 1, 0)];
        for (int i = 0; i < units.length; i++) {
            for (int j = 0; j < other.units.length && units[i] + other.units[j] <= most; j++) {
                sums[(int) (units[i] + other.units[j] - least)] += chances[i] * other.chances[j];
            }
        }
        return of(least, 1, sums, negligible);
    }

    /** For each of these totals, the chance that the others lose the rest of a target. */
    double[] chancesOfMakingUp(long target, Totals others) {
        double[] rest = new double[units.length];
        for (int i = 0; i < units.length; i++) {
            int at = Arrays.binarySearch(others.units, target - units[i]);
            rest[i] = at < 0 ? 0 : others.chances[at];
        }
        return rest;
    }

    /** Where this is {@code part + other}: for each total of the part, the mean of a value of this total. */
    double[] averagedOver(double[] values, Totals part, Totals other) {
        long least = units[0];
        double[] byTotal = new double[(int) (greatest() - least + 1)];
        for (int i = 0; i < units.length; i++) {
            byTotal[(int) (units[i] - least)] = values[i];
        }
        double[] means = new double[part.units.length];
        for (int i = 0; i < means.length; i++) {
            for (int j = 0; j < other.units.length; j++) {
                long at = part.units[i] + other.units[j] - least;
                if (at >= 0 && at < byTotal.length) {
                    means[i] += other.chances[j] * byTotal[(int) at];
                }
            }
        }
        return means;
    }

    /** The mean of a value of this total. */
    double mean(double[] values) {
        double sum = 0;
        for (int i = 0; i < units.length; i++) {
            sum += chances[i] * values[i];
        }
        return sum;
    }

    /** The mean of this total, given an event that has these chances after each. */
    double conditionalMean(double[] ofEvent) {
        double sum = 0;
        for (int i = 0; i < units.length; i++) {
            sum += chances[i] * ofEvent[i] * units[i];
        }
        return sum / mean(ofEvent);
    }

    private long greatest() {
        return units[units.length - 1];
    }
}
