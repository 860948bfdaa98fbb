package org.fairpool.engine.simulation;

import java.io.Serializable;
import java.util.Arrays;

/** What one contender's ledger records on one block of paths. */
final class Figures implements Serializable {
    // Offsets within one line's year in yearSums. Amounts are averages per survivor, summed over paths that have one.
    static final int ALIVE = 0;
    static final int PATHS_WITH_SURVIVORS = 1;
    static final int INCOME = 2;
    static final int BALANCE = 3;
    static final int MORTALITY_CREDITS = 4;
    static final int MORBIDITY_CREDITS = 5;
    /** From here, two for each living state: its survivors and their income, both summed over all paths. */
    static final int BY_STATE = 6;

    private static final long serialVersionUID = 1L;

    /** By path, line and {@link Sums sum}. */
    final double[][] pathSums;
    /** By path, year of a founding line, then income and balance per survivor; NaN where nobody survives. */
    final double[][] samples;
    /** By line's year and offset, summed over the block's paths in order. */
    final double[] yearSums;

    long memberYears;
    long negativePayments;
    long negativeEstates;
    double maxImbalance;
    int imbalancePath;
    int imbalanceYear;

    Figures(Roster roster, int paths, int sums) {
        pathSums = new double[paths][roster.lines.size() * sums];
        samples = new double[paths][series(roster)];
        for (double[] sample : samples) {
            Arrays.fill(sample, Double.NaN);
        }
        yearSums = new double[Math.multiplyExact(roster.keptYears.count + 1, perYear(roster))];
    }

    static int perYear(Roster roster) {
        return BY_STATE + 2 * roster.stages.death;
    }

    static int series(Roster roster) {
        return Math.multiplyExact(2, roster.keptYears.sampled);
    }

    void imbalance(double share, int path, int year) {
        if (share > maxImbalance) {
            maxImbalance = share;
            imbalancePath = path;
            imbalanceYear = year;
        }
    }

    /** Takes in a later block's counts and yearly sums. */
    void add(Figures later) {
        for (int i = 0; i < yearSums.length; i++) {
            yearSums[i] += later.yearSums[i];
        }
        memberYears += later.memberYears;
        negativePayments += later.negativePayments;
        negativeEstates += later.negativeEstates;
        imbalance(later.maxImbalance, later.imbalancePath, later.imbalanceYear);
    }
}
