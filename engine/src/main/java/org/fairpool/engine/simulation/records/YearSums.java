package org.fairpool.engine.simulation.records;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.engine.pool.CoupleBasis;
import org.fairpool.engine.simulation.roster.Roster;

/** The kept years' figures, summed over some paths. */
public final class YearSums implements Serializable {
    private static final long serialVersionUID = 1L;

    // Offsets within a year. Amounts are averages per survivor, summed over the paths that have one.
    private static final int ALIVE = 0;
    private static final int PATHS = 1;
    private static final int INCOME = 2;
    private static final int BALANCE = 3;
    private static final int MORTALITY_CREDITS = 4;
    private static final int MORBIDITY_CREDITS = 5;

    // These are sums over all survivors and paths. From the last there are two for each state: survivors and income.
    private static final int STAKED = 6;
    private static final int MEMBER_INCOME = 7;
    private static final int BY_STATE = 8;

    /**
     * One year's means, over the paths that have a survivor.
     *
     * @param survivors those on all paths together
     * @param income the mean payment per survivor
     * @param balance what is left, likewise
     * @param mortalityCredits the rule's credit, likewise
     * @param morbidityCredits that of the second round, likewise
     * @param memberIncome the mean income per unit of stake, over survivors and paths; NaN if none has a stake
     */
    public record Means(
            double survivors,
            double income,
            double balance,
            double mortalityCredits,
            double morbidityCredits,
            double memberIncome) {}

    /** No years. */
    static final YearSums NONE = new YearSums(0, 0);

    private final int width;
    private final double[] sums;

    YearSums(Roster roster) {
        this(roster.keptYears().count(), width(roster));
    }

    private YearSums(int years, int width) {
        this.width = width;
        this.sums = new double[Math.multiplyExact(years, width)];
    }

    /** The numbers that a year takes. */
    public static int width(Roster roster) {
        return BY_STATE + 2 * stateNames(roster).size();
    }

    /** The name of each reported state. Several have the same one when they are its sub-levels. */
    public static List<String> stateNames(Roster roster) {
        int living = roster.cells().ofOneLife().living();
        Stream<String> own =
                IntStream.range(0, living).mapToObj(roster.population().basis()::status);
        return Stream.concat(own, roster.cells().states() > living + 1 ? CoupleBasis.STATUSES.stream() : Stream.empty())
                .toList();
    }

    void add(int year, LineYear line) {
        int at = year * width;
        double each = 1 / line.alive;
        sums[at + ALIVE] += line.alive;
        sums[at + PATHS]++;
        sums[at + INCOME] += line.income * each;
        sums[at + BALANCE] += line.balance * each;
        sums[at + MORTALITY_CREDITS] += line.mortalityCredits * each;
        sums[at + MORBIDITY_CREDITS] += line.morbidityCredits * each;
        sums[at + STAKED] += line.staked;
        sums[at + MEMBER_INCOME] += line.memberIncome;
        for (int state = 0; state < line.aliveByState.length; state++) {
            sums[at + BY_STATE + 2 * state] += line.aliveByState[state];
            sums[at + BY_STATE + 2 * state + 1] += line.incomeByState[state];
        }
    }

    void add(YearSums later) {
        for (int index = 0; index < sums.length; index++) {
            sums[index] += later.sums[index];
        }
    }

    /** The means of a year, by its number among the kept ones. */
    public Means means(int year) {
        int at = year * width;
        double paths = sums[at + PATHS];
        return new Means(
                sums[at + ALIVE],
                sums[at + INCOME] / paths,
                sums[at + BALANCE] / paths,
                sums[at + MORTALITY_CREDITS] / paths,
                sums[at + MORBIDITY_CREDITS] / paths,
                sums[at + MEMBER_INCOME] / sums[at + STAKED]);
    }

    /** A year's survivors in a reported state, on all paths together. */
    public double survivors(int year, int state) {
        return sums[year * width + BY_STATE + 2 * state];
    }

    /** Their incomes together. */
    public double income(int year, int state) {
        return sums[year * width + BY_STATE + 2 * state + 1];
    }
}
