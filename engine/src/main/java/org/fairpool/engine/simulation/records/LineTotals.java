package org.fairpool.engine.simulation.records;

import java.util.stream.IntStream;
import org.fairpool.engine.pool.CoupleBasis;
import org.fairpool.engine.simulation.lives.Lives;
import org.fairpool.engine.simulation.roster.Cells;
import org.fairpool.engine.simulation.roster.Cohort;
import org.jspecify.annotations.Nullable;

/** The running totals of the line that is being paid, in the money of the day. It is used again. */
public final class LineTotals {
    double estates;
    double left;

    private final Lives lives;
    private final int states;

    /** By cell × states + living end state, the state under which it is reported; null if there are no couples. */
    private final int @Nullable [] reported;

    // By reported state.
    private final int[] alive;
    private final double[] income;

    private double credits;

    LineTotals(Lives lives) {
        Cells cells = lives.roster().cells();
        this.lives = lives;
        this.states = cells.states();
        this.alive = new int[YearSums.stateNames(lives.roster()).size()];
        this.income = new double[alive.length];
        this.reported = states == cells.ofOneLife().living() + 1
                ? null
                : IntStream.range(0, cells.count() * states)
                        .map(index -> reported(cells, index / cells.states(), index % cells.states()))
                        .toArray();
    }

    private static int reported(Cells cells, int cell, int state) {
        Cohort.Couple couple = cells.cohort(cell).couple();
        return couple == null
                ? state
                : cells.ofOneLife().living()
                        + CoupleBasis.STATUSES.indexOf(couple.basis().status(state));
    }

    /** Adds so many who have died, and each leave an amount. */
    public void addEstates(int count, double amount) {
        estates += count * amount;
    }

    /** Adds the survivors of a row, with each one's payment, the balance after it, and the rule's credit. */
    public void addSurvivors(int row, int endState, int count, double payment, double balance, double credit) {
        int state = reported == null ? endState : reported[lives.cells()[row] * states + endState];
        alive[state] += count;
        income[state] += count * payment;
        left += count * balance;
        credits += count * credit;
    }

    /** Sets a line's survivors, incomes and mortality credits, and starts afresh. Returns the income, not deflated. */
    double moveTo(LineYear figures, double deflator) {
        int survivors = 0;
        double paid = 0;
        for (int state = 0; state < alive.length; state++) {
            survivors += alive[state];
            paid += income[state];
            figures.aliveByState[state] = alive[state];
            figures.incomeByState[state] = income[state] * deflator;
            alive[state] = 0;
            income[state] = 0;
        }
        figures.alive = survivors;
        figures.income = paid * deflator;
        figures.mortalityCredits = credits * deflator;
        estates = 0;
        left = 0;
        credits = 0;
        return paid;
    }
}
