package org.fairpool.engine.simulation;

import org.jspecify.annotations.Nullable;

/** Adds up what a ledger pays to one line in one year, and files it in a block's {@link Figures}. */
final class Recorder {
    /** A difference from the first payment, or from no credit, of less than this share is rounding. */
    private static final double ROUNDING = 1e-9;

    final Figures figures;

    private final Roster roster;
    private final @Nullable IncomeRisk risk;
    private final int width;
    private final int perYear;
    private double[] sums = {};
    private double[] samples = {};
    private int sumsAt;
    private int yearAt;
    private int sampled;
    private double discount;
    private int alive;
    private double income;
    private double balance;
    private double mortalityCredits;
    private double morbidityCredits;

    Recorder(Roster roster, int paths, @Nullable IncomeRisk risk) {
        this.roster = roster;
        this.risk = risk;
        this.width = Sums.count(risk);
        this.perYear = Figures.perYear(roster);
        this.figures = new Figures(roster, paths, width);
    }

    /** Moves to a path, numbered within the block. */
    void beginPath(int path) {
        sums = figures.pathSums[path];
        samples = figures.samples[path];
    }

    void beginLine(int line, int year, double discountToJoining) {
        sampled = roster.keptYears.sampledNumber(line, year);
        sumsAt = line * width;
        yearAt = roster.keptYears.number(line, year) * perYear;
        discount = discountToJoining;
        alive = 0;
        income = 0;
        balance = 0;
        mortalityCredits = 0;
        morbidityCredits = 0;
    }

    /** Where, in {@link Figures#yearSums}, the line's survivors and income by state start. */
    int byStateAt() {
        return yearAt + Figures.BY_STATE;
    }

    /** A group's survivors, with their incomes, what they keep, and their credits in each round. */
    void survivors(int count, double paid, double kept, double firstCredits, double secondCredits) {
        alive += count;
        income += paid;
        balance += kept;
        mortalityCredits += firstCredits;
        morbidityCredits += secondCredits;
    }

    /** Money that leaves the pool other than as income: to estates, or withdrawn. */
    void paidOut(double amount) {
        sums[sumsAt + Sums.RECEIVED] += discount * amount;
    }

    boolean measuresRisk() {
        return risk != null;
    }

    /** A group's credits, for those who die in the year too. */
    void credits(double[] credits, double[] balances, int from, int to) {
        int negative = 0;
        for (int member = from; member < to; member++) {
            negative += credits[member] < -ROUNDING * balances[member] ? 1 : 0;
        }
        sums[sumsAt + Sums.MEMBER_YEARS] += to - from;
        sums[sumsAt + Sums.NEGATIVE_CREDITS] += negative;
    }

    /** A group's incomes, one by one. They have no measure where the first payment is nothing. */
    void incomes(double[] payments, int from, int to, double firstPayment) {
        IncomeRisk taste = risk;
        if (taste == null || !(firstPayment > 0)) {
            return;
        }
        double floor = taste.incomeFloor();
        int member = from;
        while (member < to) {
            // Neighbours with the same history have the same income, and its utility is dear to compute.
            int first = member;
            double payment = payments[member++];
            while (member < to && payments[member] == payment) {
                member++;
            }
            double weight = discount * (member - first);
            double r = payment / firstPayment;
            r = Math.abs(r - 1) < ROUNDING ? 1 : r;
            sums[sumsAt + Sums.SURVIVOR_YEARS] += weight;
            sums[sumsAt + Sums.EXCESS] += weight * (r - 1);
            sums[sumsAt + Sums.EXCESS_SQUARED] += weight * (r - 1) * (r - 1);
            sums[sumsAt + Sums.UTILITY] += weight * taste.utility(r < floor ? floor : r);
            if (r < 1) {
                sums[sumsAt + Sums.BELOW] += weight;
                sums[sumsAt + Sums.SHORTFALL] += weight * (1 - r);
                sums[sumsAt + Sums.FLOORED] += r < floor ? weight : 0;
            }
        }
    }

    void endLine(boolean lastYear) {
        sums[sumsAt + Sums.INCOME] += discount * income;
        sums[sumsAt + Sums.RECEIVED] += discount * (lastYear ? income + balance : income);
        if (alive == 0) {
            return;
        }
        double[] year = figures.yearSums;
        year[yearAt + Figures.ALIVE] += alive;
        year[yearAt + Figures.PATHS_WITH_SURVIVORS]++;
        year[yearAt + Figures.INCOME] += income / alive;
        year[yearAt + Figures.BALANCE] += balance / alive;
        year[yearAt + Figures.MORTALITY_CREDITS] += mortalityCredits / alive;
        year[yearAt + Figures.MORBIDITY_CREDITS] += morbidityCredits / alive;
        if (sampled >= 0) {
            samples[2 * sampled] = income / alive;
            samples[2 * sampled + 1] = balance / alive;
        }
    }
}
