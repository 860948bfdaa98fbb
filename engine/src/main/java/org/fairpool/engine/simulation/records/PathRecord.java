package org.fairpool.engine.simulation.records;

import java.io.Serializable;
import org.fairpool.engine.simulation.roster.Roster;

/** What one contender's ledger records on one path. */
public final class PathRecord implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The numbers that a sampled year takes: income, balance, a member's income, and the survivors who have that. */
    public static final int PER_SAMPLE = 4;

    /** The numbers that a line's year takes when each path is kept: survivors, income and balance. */
    public static final int PER_YEAR = 3;

    /** No path. */
    static final PathRecord NONE = new PathRecord(0, 0, 0, false, false);

    private final PathSums sums;
    private final double[] samples;
    private final double[] reserves;
    private final double[] nominalReserves;
    private final double[] years;
    private final int length;

    /** By sampled year, the members' incomes beyond the first, with their survivors. */
    final Triples moreMemberIncomes = new Triples();

    /** By cell of {@link LuckCells}, the mean x, with its weight. */
    final Triples luck = new Triples();

    PathRecord(Roster roster, boolean comparison, boolean eachPath) {
        this(roster.lines().size(), roster.years(), roster.keptYears().sampled(), comparison, eachPath);
    }

    private PathRecord(int lines, int length, int sampled, boolean comparison, boolean eachPath) {
        this.length = length;
        sums = new PathSums(lines, Sum.count(comparison));
        samples = new double[Math.multiplyExact(PER_SAMPLE, sampled)];
        reserves = new double[length];
        nominalReserves = new double[length];
        years = new double[eachPath ? Math.multiplyExact(lines, PER_YEAR * length) : 0];
    }

    /** The path's sums. */
    public PathSums sums() {
        return sums;
    }

    /** Keeps a year's averages, for percentiles. Until a member's income is added, a weight of -1 marks it as lived. */
    void sample(int number, LineYear line) {
        samples[PER_SAMPLE * number] = line.income / line.alive;
        samples[PER_SAMPLE * number + 1] = line.balance / line.alive;
        samples[PER_SAMPLE * number + 3] = -1;
    }

    /** Adds an income per unit of stake, which so many have, to a year that has been sampled. */
    void sampleMembers(int number, double income, double survivors) {
        if (samples[PER_SAMPLE * number + 3] > 0) {
            moreMemberIncomes.add(number, income, survivors);
        } else {
            samples[PER_SAMPLE * number + 2] = income;
            samples[PER_SAMPLE * number + 3] = survivors;
        }
    }

    /** Adds a sampled year to its series, if it has a survivor. */
    void addSample(int number, Percentiles income, Percentiles balance, Percentiles memberIncome) {
        int at = PER_SAMPLE * number;
        if (samples[at + 3] != 0) {
            income.addPath(samples[at], 1);
            balance.addPath(samples[at + 1], 1);
        }
        if (samples[at + 3] > 0) {
            memberIncome.addPath(samples[at + 2], samples[at + 3]);
        }
    }

    void setReserve(int year, double amount, double prices) {
        reserves[year - 1] = amount / prices;
        nominalReserves[year - 1] = amount;
    }

    double nominalReserve(int year) {
        return nominalReserves[year - 1];
    }

    double reserve(int year) {
        return reserves[year - 1];
    }

    void keep(int line, int year, LineYear figures) {
        if (years.length > 0) {
            years[at(line, year)] = figures.alive;
            years[at(line, year) + 1] = figures.income;
            years[at(line, year) + 2] = figures.balance;
        }
    }

    private int at(int line, int year) {
        return PER_YEAR * (line * length + year - 1);
    }

    /** A line's survivors at the end of a year, when each path is kept. */
    public long alive(int line, int year) {
        return (long) years[at(line, year)];
    }

    /** Their mean income; NaN if there are none. */
    public double income(int line, int year) {
        return years[at(line, year) + 1] / alive(line, year);
    }

    /** Their mean balance likewise. */
    public double balance(int line, int year) {
        return years[at(line, year) + 2] / alive(line, year);
    }
}
