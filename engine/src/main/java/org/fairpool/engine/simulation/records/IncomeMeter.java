package org.fairpool.engine.simulation.records;

import java.util.Arrays;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.lives.Lives;
import org.fairpool.engine.simulation.roster.Cells;
import org.fairpool.engine.simulation.roster.ReportLine;
import org.fairpool.engine.simulation.roster.Roster;

/** Adds up, survivor by survivor, the {@link Sum}s by which a comparison judges incomes. */
final class IncomeMeter {
    /** A difference of less than this share is rounding. */
    private static final double ROUNDING = 1e-9;

    private final Lives lives;
    private final Roster roster;
    private final Cells cells;
    private final IncomeScale scale;
    private final Discounts discounts;
    private final double[] paidIn;
    private final boolean hasCouples;

    /** By row, two numbers: last year's income per unit of stake, and 1 once it has been cut below the first payment. */
    private double[] history = {};

    // By cell of the year: its number in the run, its first x, its weight, and the weighted gaps from that x and their
    // squares.
    private final int[] number;
    private final double[] first;
    private final double[] weights;
    private final double[] gaps;
    private final double[] squares;

    /** The cells of the year that the line has survivors in. */
    private final int[] touched;

    private int touchedCount;

    IncomeMeter(Lives lives, Scenario scenario, IncomeScale scale) {
        this.lives = lives;
        this.roster = lives.roster();
        this.cells = roster.cells();
        this.scale = scale;
        this.discounts = new Discounts(roster.years(), Discounts.realRates(scenario));
        this.paidIn = roster.groups().stream().mapToDouble(Group::balance).toArray();
        this.hasCouples = cells.states() > cells.ofOneLife().living() + 1;
        int size = scale.luckCells().inOneYear();
        this.number = new int[size];
        this.first = new double[size];
        this.weights = new double[size];
        this.gaps = new double[size];
        this.squares = new double[size];
        this.touched = new int[size];
    }

    void beginPath(PathSums sums) {
        for (int group = 0; group < paidIn.length; group++) {
            if (hasFirstPayment(group)) {
                int count = roster.groups().get(group).count();
                sums.add(roster.lineOf(group), Sum.ENTRANTS, count);
                sums.add(roster.lineOf(group), Sum.STABLE, count);
                sums.add(
                        roster.lineOf(group),
                        Sum.STARTING_INCOMES,
                        count * scale.firstPayments()[group] / paidIn[group]);
            }
        }
    }

    private boolean hasFirstPayment(int group) {
        return paidIn[group] > 0 && !Double.isNaN(scale.firstPayments()[group]);
    }

    void beginYear() {
        history = lives.follow(history, 2);
        Arrays.fill(history, 2 * lives.firstNewRow(), 2 * lives.size(), 0);
    }

    void endYear() {
        lives.close(history, 2);
    }

    /** Measures the rows of one line. */
    void line(int line, int from, int to, Payout payout, PathRecord path) {
        int[] group = lives.groups();
        int[] end = lives.endStates();
        int[] counts = lives.counts();
        double[] payments = payout.payments();
        int row = from;
        while (row < to) {
            int start = row++;
            if (end[start] == cells.states() - 1) {
                continue;
            }
            // Neighbours with the same history have the same income, and its utility is dear to compute.
            while (counts == null
                    && row < to
                    && group[row] == group[start]
                    && payments[row] == payments[start]
                    && alike(start, row, payout)) {
                row++;
            }
            survivors(line, start, counts == null ? row - start : counts[start], payout, path.sums());
            for (int twin = start + 1; twin < row; twin++) {
                history[2 * twin] = history[2 * start];
                history[2 * twin + 1] = history[2 * start + 1];
            }
        }
        for (; touchedCount > 0; touchedCount--) {
            int cell = touched[touchedCount - 1];
            double shift = gaps[cell] / weights[cell];
            path.luck.add(number[cell], first[cell] + shift, weights[cell]);
            path.sums().add(line, Sum.X_GAPS, squares[cell] - gaps[cell] * shift);
            weights[cell] = 0;
        }
    }

    private boolean alike(int one, int other, Payout payout) {
        return lives.endStates()[one] == lives.endStates()[other]
                && lives.cells()[one] == lives.cells()[other]
                && payout.balances()[one] == payout.balances()[other]
                && history[2 * one] == history[2 * other]
                && history[2 * one + 1] == history[2 * other + 1];
    }

    private void survivors(int line, int row, int count, Payout payout, PathSums sums) {
        ReportLine of = roster.lines().get(line);
        int year = lives.year();
        int group = lives.groups()[row];
        int cell = lives.cells()[row];
        int state = lives.endStates()[row];
        double deflator = payout.deflator(of, year);
        double weight = count * discounts.of(of.joined(), year);
        double share = hasCouples ? cells.cohort(cell).share(state) : 1;
        double payment = payout.payments()[row] * deflator;
        double firstPayment = share * scale.firstPayments()[group];
        if (firstPayment > 0) {
            againstFirstPayment(line, payment / firstPayment, weight, sums);
        }
        double stake = payout.stakes()[group];
        if (!(stake > 0)) {
            return;
        }
        double income = payment / stake;
        if (year > of.joined() + 1 && state == cells.state(cell)) {
            sums.add(line, Sum.LATER_YEARS, count);
            sums.add(line, Sum.CUTS, isCut(income, history[2 * row]) ? count : 0);
        }
        history[2 * row] = income;
        if (history[2 * row + 1] == 0 && isCut(income, firstPayment / paidIn[group])) {
            history[2 * row + 1] = 1;
            sums.add(line, Sum.STABLE, -count);
        }
        double yardstick = share * scale.yardsticks().income(group);
        if (!(yardstick > 0 && weight > 0)) {
            return;
        }
        double x = income / yardstick;
        sums.add(line, Sum.X_YEARS, weight);
        sums.add(line, Sum.X, weight * x);
        sums.add(line, Sum.LIFETIME_YEARS, weight);
        sums.add(line, Sum.LIFETIME_UTILITY, weight * scale.utilityOf(x));
        addToCell(group, year - of.joined(), state, x, weight);
        double factor = year == roster.years()
                ? scale.yardsticks().finalFactor(group, cells.stage(cells.next(cell, state)))
                : 0;
        if (factor > 0) {
            double bought = payout.balances()[row] * deflator / stake / factor;
            sums.add(line, Sum.LIFETIME_YEARS, weight * factor);
            sums.add(line, Sum.LIFETIME_UTILITY, weight * factor * scale.utilityOf(bought / yardstick));
        }
    }

    private boolean isCut(double income, double before) {
        return income < before * (1 - scale.cut()) - ROUNDING * Math.abs(before);
    }

    private void againstFirstPayment(int line, double ratio, double weight, PathSums sums) {
        double r = Math.abs(ratio - 1) < ROUNDING ? 1 : ratio;
        sums.add(line, Sum.SURVIVOR_YEARS, weight);
        sums.add(line, Sum.EXCESS, weight * (r - 1));
        sums.add(line, Sum.EXCESS_SQUARED, weight * (r - 1) * (r - 1));
        sums.add(line, Sum.UTILITY, weight * scale.utilityOf(r));
        if (r < 1) {
            sums.add(line, Sum.BELOW, weight);
            sums.add(line, Sum.SHORTFALL, weight * (1 - r));
            sums.add(line, Sum.FLOORED, r < scale.floor() ? weight : 0);
        }
    }

    private void addToCell(int group, int yearsInPool, int state, double x, double weight) {
        int cell = scale.luckCells().inYear(group, state);
        if (weights[cell] == 0) {
            touched[touchedCount++] = cell;
            number[cell] = scale.luckCells().number(group, yearsInPool, state);
            first[cell] = x;
            gaps[cell] = 0;
            squares[cell] = 0;
        }
        weights[cell] += weight;
        gaps[cell] += weight * (x - first[cell]);
        squares[cell] += weight * (x - first[cell]) * (x - first[cell]);
    }
}
